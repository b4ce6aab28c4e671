# A market stall
#
# A baker brings x1 trays of buns and x2 trays of tarts, earning 2 and
# 3 a tray. The van holds 6 trays. The oven has 10 hours, and buns
# take 2 a tray and tarts 1. Tarts may outnumber buns by 4 trays at
# most.
max 2x1 + 3x2
s.t.
  x1 + x2 <= 6
  2x1 + x2 <= 10
  -x1 + x2 <= 4
  x1, x2 >= 0

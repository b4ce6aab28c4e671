# How good can it get?
#
# A shop packs x1 plain and x2 fancy boxes a day, earning 1 and 6 on
# each. It can sell 200 plain and 300 fancy ones, and pack 400 in all.
# Multiples of the rows add up to ceilings on the earnings, and the
# lowest ceiling is the optimum.
max x1 + 6x2
s.t.
  x1 <= 200
  x2 <= 300
  x1 + x2 <= 400
  x1, x2 >= 0

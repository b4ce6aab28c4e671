# Demands that cannot all be met
#
# The last two rows force x3 up to 7 and x1 up to 13. The first then
# forces x2 up to 8, which is more than the second allows. Phase 1
# finds this out by itself.
max x1 + 2x2 - x3
s.t.
  x1 - x2 <= 5
  x2 + x3 <= 14
  -x1 + x3 <= -6
  -x3 <= -7
  x1, x2, x3 >= 0

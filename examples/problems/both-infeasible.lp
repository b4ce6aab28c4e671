# Infeasible on both sides
#
# The first row asks a variable that is never negative to be at most
# -1. The dual has just such a row too, so neither problem has a
# feasible point.
max 0x1 + x2
s.t.
  x1 <= -1
  -x2 <= -1
  x1, x2 >= 0

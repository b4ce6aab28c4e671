# When the dual runs away
#
# Every cost is negative, so the dual dictionary is feasible from the
# start. Its objective then improves without end, and that can happen
# only if this problem has no feasible point.
max -x1 - x2 - x3
s.t.
  x1 - x2 <= 5
  x2 - x3 <= 4
  -x1 + 2x3 <= -10
  x1, x2, x3 >= 0

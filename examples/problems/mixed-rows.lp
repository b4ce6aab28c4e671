# One row of each kind
#
# An equation, a lower limit and an upper limit each need their own
# treatment on the way to a first basis. The objective is 0: the only
# question is whether a feasible point exists.
min 0x1 + 0x2 + 0x3
s.t.
  x1 + x2 + x3 = 10
  2x1 - x2 >= 2
  x1 - 2x2 + x3 <= 6
  x1, x2, x3 >= 0

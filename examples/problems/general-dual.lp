# Every kind of row
#
# An equation, a lower limit, an upper limit and a free variable each
# leave their own mark on the dual problem. The rows also happen to
# contradict one another.
max 2x1 + x2
s.t.
  x1 + x2 = 2
  2x1 - x2 >= 3
  x1 - x2 <= 1
  x1 >= 0
  x2 free

# Finding a first vertex
#
# The origin breaks two of the rows, so the method has no vertex to
# start from. A helper variable x0 loosens every row until the origin
# fits, and is then squeezed back to 0.
max x1 + 2x2
s.t.
  -2x1 + x2 <= -2
  x2 <= 4
  x1 - 2x2 <= -2
  x1 <= 4
  x1, x2 >= 0

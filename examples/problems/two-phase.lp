# A minimum order
#
# Two products earn 3 and 4 a unit and share two resources. A contract
# calls for at least one unit of the second, so making nothing is not
# allowed and the origin is no starting point.
max 3x1 + 4x2
s.t.
  x1 + x2 <= 4
  2x1 + x2 <= 5
  x2 >= 1
  x1, x2 >= 0

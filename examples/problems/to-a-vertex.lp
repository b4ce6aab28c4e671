# Sliding to a vertex
#
# The point (1, 1, 1, 0) is feasible and worth 12, but three positive
# values are too many for a vertex of two equations. It can slide,
# getting no worse, until one of them reaches 0.
max 5x1 + 3x2 + 4x3 - 7x4
s.t.
  x1 + x2 + 5x3 + x4 = 7
  x1 + 3x2 - x3 = 3
  x1, x2, x3, x4 >= 0

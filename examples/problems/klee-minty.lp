# The Klee-Minty cube
#
# The feasible region is a cube pushed out of shape, so that the
# largest coefficient always points along a detour. That rule visits
# all 8 vertices, although the optimum is next door to the start.
max 100x1 + 10x2 + x3
s.t.
  x1 <= 1
  20x1 + x2 <= 100
  200x1 + 20x2 + x3 <= 10000
  x1, x2, x3 >= 0

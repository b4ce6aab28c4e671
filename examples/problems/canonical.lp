# Equations with a basis in place
#
# Each equation already has a variable of its own: x1, x3 and x5. They
# start basic, so no slack is needed. The objective has a constant,
# which travels along and changes no choice.
max 10 + 2x2 - x4
s.t.
  x1 + 1/2 x2 + 1/2 x4 = 5
  1/2 x2 + x3 - 1/2 x4 = 1
  3/2 x2 + 1/2 x4 + x5 = 9
  x1, x2, x3, x4, x5 >= 0

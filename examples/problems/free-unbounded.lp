# A free variable and a ray
#
# Two equations tie three variables together, and x1 may be negative.
# The solutions form a half-line, and the objective grows without end
# along it.
max x1 + 4x2 + x3
s.t.
  2x1 - 2x2 + x3 = 4
  x1 - x3 = 1
  x2, x3 >= 0
  x1 free

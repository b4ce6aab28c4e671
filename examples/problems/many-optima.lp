# More than one best plan
#
# The objective is half of the first row's left side, so every
# feasible point at which that row is tight is equally good. Look for
# the zero in the last objective row.
max x1 + 1/2 x2
s.t.
  2x1 + x2 <= 4
  x1 + 2x2 <= 3
  x1, x2 >= 0

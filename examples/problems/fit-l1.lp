# A line with the least total error
#
# The line a + bx should pass near the points (0, 1), (1, 2), (2, 9)
# and (3, 4). The third is an outlier. Adding up the sizes of the
# errors lets the line go through the other three and ignore it.
min |a - 1| + |a + b - 2| + |a + 2b - 9| + |a + 3b - 4|
s.t.
  a, b free

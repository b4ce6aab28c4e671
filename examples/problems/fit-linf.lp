# A line with the least worst error
#
# The line a + bx should pass near the points (0, 1), (1, 2), (2, 9)
# and (3, 4). The third is an outlier. If only the largest error
# counts, the outlier drags the whole line halfway towards itself.
min max(|a - 1|, |a + b - 2|, |a + 2b - 9|, |a + 3b - 4|)
s.t.
  a, b free

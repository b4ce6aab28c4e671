# Just enough time
#
# One worker has 3 hours for two fruit presses, which cost 4 and 5 an
# hour. An hour at the old one (x1) fills 3 crates of juice and 6 of
# cider; at the new one (x2), 4 and 5. The order can just be met, but
# in three digits it seems impossible: try "pivotlab roundoff just-enough".
min 4x1 + 5x2
s.t.
  juice: 3x1 + 4x2 >= 11
  cider: 6x1 + 5x2 >= 16
  hours: x1 + x2 <= 3
  x1, x2 >= 0

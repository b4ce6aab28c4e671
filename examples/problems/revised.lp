# Pivoting without the whole table
#
# Four variables and four rows are enough to see that a pivot reads
# only one row and one column of the dictionary. The revised method
# computes just those. Try the pivots x3/x5, x4/x8, x1/x6.
max x1 - x2 + x3 - x4
s.t.
  2x1 - 3x2 + 7x3 - 15x4 <= 10
  x2 - 4x3 + 6x4 <= 12
  -x1 + x3 - 2x4 <= 4
  x2 + x3 <= 16
  x1, x2, x3, x4 >= 0

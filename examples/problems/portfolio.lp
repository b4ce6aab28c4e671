# A steady portfolio
#
# Shares x1 and x2 of the money go into two funds. Over three years
# the first returned 12, 0 and 6 percent, and the second 1, 5 and 6.
# The risk is the mean distance of a year from the average, and the
# average must be at least 4.2 percent.
min 1/3 |6x1 - 3x2| + 1/3 |-6x1 + x2| + 1/3 |2x2|
s.t.
  whole: x1 + x2 = 1
  return: 6x1 + 4x2 >= 4.2
  x1, x2 >= 0

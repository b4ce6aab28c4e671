# A dictionary from its basis
#
# A basis fixes its dictionary, whatever pivots led to it. Two pivots
# from the origin reach the basis x1, x2, x5, x6; the same numbers
# follow straight from the problem by inverting one matrix.
max x1 + 2x2
s.t.
  -3x1 + x2 <= 2
  x2 <= 11
  x1 - x2 <= 3
  x1 <= 6
  x1, x2 >= 0

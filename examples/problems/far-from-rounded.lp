# Canoes and rowing boats
#
# A boatyard builds x1 canoes and x2 rowing boats, which earn 6 and 5.
# It has 25 days of work and 38 planks. With fractions allowed it would
# build some of each. Rounding that plan gives one that is possible,
# but the best plan in whole boats looks nothing like it.
max 6x1 + 5x2
s.t.
  days:   5x1 + 4x2 <= 25
  planks: 5x1 + 8x2 <= 38
  x1, x2 >= 0 and integer

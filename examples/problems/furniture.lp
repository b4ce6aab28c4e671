# Desks, tables and chairs
#
# A joiner makes x1 desks, x2 tables and x3 chairs, which sell for 60,
# 30 and 20. The three rows are the timber, the hours of finishing and
# the hours of carpentry. One of the products turns out not to be
# worth making.
max 60x1 + 30x2 + 20x3
s.t.
  8x1 + 6x2 + x3 <= 48
  4x1 + 2x2 + 1.5x3 <= 20
  2x1 + 1.5x2 + 0.5x3 <= 8
  x1, x2, x3 >= 0

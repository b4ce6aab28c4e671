# A toy workshop
#
# A workshop makes x1 boats and x2 tops a week, and earns 3 on a boat
# and 2 on a top. Each toy takes an hour of carving, of which there
# are 80. Painting takes 2 hours for a boat and 1 for a top, out of
# 100. At most 40 boats can be sold.
max 3x1 + 2x2
s.t.
  x1 + x2 <= 80
  2x1 + x2 <= 100
  x1 <= 40
  x1, x2 >= 0

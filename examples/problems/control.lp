# Parking a cart
#
# A cart stands still. Each second it gets a push u1, u2, u3 or u4, of
# at most 1 either way, which is added to its speed before it moves.
# After four seconds it must stand still again, 7/2 further on. Fuel
# is the total size of the pushes.
min |u1| + |u2| + |u3| + |u4|
s.t.
  speed: u1 + u2 + u3 + u4 = 0
  place: 4u1 + 3u2 + 2u3 + u4 = 7/2
  -1 <= u1 <= 1
  -1 <= u2 <= 1
  -1 <= u3 <= 1
  -1 <= u4 <= 1

# Trucks and cars
#
# A plant builds x1 trucks and x2 cars a day, and earns 3 and 2
# hundred on each. The paint shop could do 40 trucks or 60 cars in a
# day, and the body shop 50 of either. The profit runs parallel to the
# paint shop's limit.
max 3x1 + 2x2
s.t.
  paint: 1/40 x1 + 1/60 x2 <= 1
  body: 1/50 x1 + 1/50 x2 <= 1
  x1, x2 >= 0

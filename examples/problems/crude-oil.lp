# Buying crude oil
#
# A refinery buys x1 barrels of light crude at $56 and x2 barrels of
# heavy crude at $50. The rows give the share of a barrel that becomes
# petrol, jet fuel and lubricant, and how many barrels of each must be
# delivered.
min 56x1 + 50x2
s.t.
  0.3x1 + 0.3x2 >= 900000
  0.2x1 + 0.4x2 >= 800000
  0.3x1 + 0.2x2 >= 500000
  x1, x2 >= 0

# Two factories, three stores
#
# Factories a and b make 3 loads each, and three stores need 2 loads
# each. The variable xa1 is what goes from a to store 1, and so on.
# Supply equals demand, so any one equation follows from the other
# four.
min xa1 + 2xa2 + xa3 + 2xb1 + xb2 + 2xb3
s.t.
  factoryA: xa1 + xa2 + xa3 = 3
  factoryB: xb1 + xb2 + xb3 = 3
  store1: xa1 + xb1 = 2
  store2: xa2 + xb2 = 2
  store3: xa3 + xb3 = 2
  xa1, xa2, xa3, xb1, xb2, xb3 >= 0

# The cheapest dinner
#
# A meal is made of poultry (x1), spinach (x2) and potatoes (x3), in
# portions of 100 g that cost 40, 15 and 10. Each row asks for enough
# of one nutrient. Everyday data like this soon gives long fractions.
min 40x1 + 15x2 + 10x3
s.t.
  protein: 2x1 + 3x2 + 2x3 >= 65
  carbohydrate: 3x2 + 18x3 >= 90
  calcium: 8x1 + 83x2 + 7x3 >= 200
  iron: 1.4x1 + 2x2 + 0.6x3 >= 10
  vitaminA: 80x1 + 7300x2 >= 5000
  x1, x2, x3 >= 0

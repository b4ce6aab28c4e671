# What goes in the bicycle basket?
#
# A potter cycles to market with a basket that carries 8 kilos. A jug,
# a bowl, a mug and a planter weigh 4, 6, 2 and 7 kilos when packed, and
# sell for 14, 15, 4 and 9. Each of x1 to x4 is 1 if that piece goes
# along, and 0 if not. Packing by price per kilo is not the best plan.
max 14x1 + 15x2 + 4x3 + 9x4
s.t.
  basket: 4x1 + 6x2 + 2x3 + 7x4 <= 8
  x1, x2, x3, x4 binary

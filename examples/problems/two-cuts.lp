# Rugs and blankets
#
# A weaver makes x1 rugs and x2 blankets, which earn 3 and 4. She has
# 7 days at the loom and 14 hanks of wool, and nobody buys half a rug.
# Two of Gomory's cuts trim the region until its best corner is whole.
max 3x1 + 4x2
s.t.
  loom: 2x1 + 2x2 <= 7
  wool: 3x1 + 5x2 <= 14
  x1, x2 >= 0 and integer

# Two carriers
#
# A firm ships x1 tons of crates and x2 tons of sacks, all with one
# carrier. One charges 3 and 4 a ton; the other charges 5 and 1, and a
# fee of 2. The firm picks the load and then pays the cheaper bill.
min min(3x1 + 4x2, 5x1 + x2 + 2)
s.t.
  load: x1 + x2 >= 4
  crates: x1 >= 1
  x1, x2 >= 0

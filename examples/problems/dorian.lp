# Advertising on television
#
# A car maker buys minutes of advertising: x1 during comedy shows, at
# $50,000 each, and x2 during football games, at $100,000 each. A
# comedy minute reaches 7 million women and 2 million men; a football
# minute, 2 and 12. What is the cheapest way, in thousands of dollars,
# to reach 28 million women and 24 million men?
min 50x1 + 100x2
s.t.
  women: 7x1 + 2x2 >= 28
  men: 2x1 + 12x2 >= 24
  x1, x2 >= 0

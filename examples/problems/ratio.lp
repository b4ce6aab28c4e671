# Output for each unit of cost
#
# Two processes run for x1 and x2 hours. They yield 1 and 2 an hour
# and cost 4 and 3, on top of a fixed cost of 3. Together they have 2
# hours, and the second may run at most 1 hour longer than the first.
# What gives the most for the money?
max (x1 + 2x2)/(4x1 + 3x2 + 3)
s.t.
  x1 + x2 <= 2
  -x1 + x2 <= 1
  x1, x2 >= 0

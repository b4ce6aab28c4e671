# No best plan
#
# The two rows leave a corridor open towards the upper right, and the
# objective grows along it. After one pivot a variable can rise with
# no row to stop it.
max 2x1 + x2
s.t.
  -x1 + x2 <= 1
  x1 - 2x2 <= 2
  x1, x2 >= 0

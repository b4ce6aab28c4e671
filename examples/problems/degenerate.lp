# Three lines through one corner
#
# This is the chemical works with the demand for acid cut to 3 tons.
# All three limits now meet at (3, 5), so one vertex has several
# bases, and a pivot can change the basis without moving.
max x1 + x2
s.t.
  sulphate: 2x1 + x2 <= 11
  sodium: x1 + 3x2 <= 18
  demand: x1 <= 3
  x1, x2 >= 0

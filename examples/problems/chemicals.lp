# A chemical works
#
# A works makes x1 tons of acid and x2 tons of caustic soda a week,
# and each ton sells for a thousand. Acid takes 2 units of sulphate
# and 1 of sodium; caustic takes 1 and 3. There are 11 units of
# sulphate and 18 of sodium, and buyers want no more than 4 tons of
# acid.
max x1 + x2
s.t.
  sulphate: 2x1 + x2 <= 11
  sodium: x1 + 3x2 <= 18
  demand: x1 <= 4
  x1, x2 >= 0

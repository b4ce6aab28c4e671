# Two presses
#
# A print shop splits 6 thousand copies into x1 in colour and x2 in
# grey. One press needs 4 and 1 hours for a thousand of each, the
# other 2 and 5. Both run at once, so the job takes as long as the
# slower press.
min max(4x1 + x2, 2x1 + 5x2)
s.t.
  copies: x1 + x2 >= 6
  x1, x2 >= 0

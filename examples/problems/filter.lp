# A three-tap low-pass filter
#
# A filter with the weights h1, h0, h1 multiplies a wave of frequency
# f by h0 + 2 cos(f) h1. That should be near 1 at 0 and 60 degrees,
# where the cosine is 1 and 1/2, and near 0 at 120 and 180 degrees.
# The largest miss is the ripple.
min max(|h0 + 2h1 - 1|, |h0 + h1 - 1|, |h0 - h1|, |h0 - 2h1|)
s.t.
  h0, h1 >= 0

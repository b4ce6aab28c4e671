# The shortest way from s to t
#
# One traveller goes from s to t, by way of u, v or both. Each
# variable is the flow on one road, named for its two ends, and costs
# that road's length. What arrives at u or v must leave again, and one
# unit must arrive at t.
min 2su + 4sv + uv + 5ut + 3vt
s.t.
  at_u: su - uv - ut = 0
  at_v: sv + uv - vt = 0
  at_t: ut + vt = 1
  su, sv, uv, ut, vt >= 0

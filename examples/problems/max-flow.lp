# Water through pipes
#
# Water flows from s to t by way of u and v. Each variable is the flow
# in one pipe, named for its two ends, and each pipe has a capacity.
# At the optimum the pipes whose dual value is 1 cut s off from t, and
# their capacities add up to the flow.
max su + sv
s.t.
  at_u: su - uv - ut = 0
  at_v: sv + uv - vt = 0
  pipe_su: su <= 5
  pipe_sv: sv <= 2
  pipe_uv: uv <= 1
  pipe_ut: ut <= 3
  pipe_vt: vt <= 4
  su, sv, uv, ut, vt >= 0

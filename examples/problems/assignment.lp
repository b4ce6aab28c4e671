# Who does which job?
#
# Three people, a, b and c, each take one of three jobs. The variable
# a1 is the share of job 1 that a does, and its cost is the hours that
# a would need. Nothing forbids sharing a job, yet the optimum shares
# none.
min 4a1 + a2 + 3a3 + 2b1 + b2 + 5b3 + 3c1 + 2c2 + 2c3
s.t.
  personA: a1 + a2 + a3 = 1
  personB: b1 + b2 + b3 = 1
  personC: c1 + c2 + c3 = 1
  job1: a1 + b1 + c1 = 1
  job2: a2 + b2 + c2 = 1
  job3: a3 + b3 + c3 = 1
  a1, a2, a3, b1, b2, b3, c1, c2, c3 >= 0

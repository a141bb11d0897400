clauses_of: 2016-guidance-34-1
clauses:
  C-former: {"C20.3.5": ~, "C23.6.7": ~}

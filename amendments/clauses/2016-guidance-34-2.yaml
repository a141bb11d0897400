clauses_of: 2016-guidance-34-2
clauses:
  C-former: {"C23.5.1-1": ~, "C23.5.1-2": ~, "C23.5.1-3": ~}

clauses_of: 2012-rule-48
clauses:
  C-former: {"1.1.3-5": ~, "3.9.3": ~}

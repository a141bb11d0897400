clauses_of: 2012-guidance-74-1
clauses:
  C-former: {"C25.2.3-3": ~}

clauses_of: 2016-rule-34-1
clauses:
  C-former: {"23.6.2-1": ~, "23.6.5-2": ~, "23.6.7": ~}

clauses_of: 2012-guidance-74-2
clauses:
  C-former:
    "C17.3.5": ~
    Table C17.3.5-1: {rules: [vehicle_deck.plate_thickness]}

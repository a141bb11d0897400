amendment: 2022-rule-61
title: {en: Part C rewritten and renumbered, ja: C 編の全面改正}
document: Rule No.61 of 2022-07-01, not held
books: [C]
in_force: 2023-07-01
binds: contract_date
earlier_ships: shall_keep
scope:
  if: not former_part_c
  otherwise: The ship states that it stays with the former Part C.
assumed:
  if: contract_date >= date("2022-07-01")
  reason: The rewrite of Part C is not held; the date from which it binds is assumed.

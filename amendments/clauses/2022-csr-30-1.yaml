clauses_of: 2022-csr-30-1
clauses:
  CSR:
    Pt 1 Ch 1 Sec 3 2.2.3: ~
    Pt 1 Ch 8 Sec 2 3.1.2: ~
    Pt 1 Ch 11 Sec 3 Symbols: {editorial: A pointer to the general list of symbols goes.}
    Pt 1 Ch 11 Sec 3 1.1.1: ~
    Pt 1 Ch 11 Sec 3 1.1.2, 1.1.3: {rules: [csr_equipment.equipment_number]}
    Pt 1 Ch 11 Sec 3 2: ~
    Pt 1 Ch 11 Sec 3 3: ~
    Pt 1 Ch 11 Sec 4 Symbols: {editorial: The symbols go with the sections that used them.}
    Pt 1 Ch 11 Sec 4 1.1.1: ~
    Pt 1 Ch 11 Sec 4 3: ~
    Pt 1 Ch 11 Sec 4 5: ~

clauses_of: 2022-csr-30-2
clauses:
  CSR:
    Pt 1 Ch 1 Sec 4 Table 5: {editorial: A symbol of the L3 profile goes with it.}
    Pt 1 Ch 3 Sec 2 Symbols, Figure 3: {rules: [stiffener.flange_centre_height]}
    Pt 1 Ch 3 Sec 3 1.2.4: ~
    Pt 1 Ch 3 Sec 7 1.4.6: ~
    Pt 1 Ch 3 Sec 7 Figure 23: {not_legible: The figure is lost.}
    Pt 1 Ch 4 Sec 5 3.3.1: ~
    Pt 1 Ch 4 Sec 8 3.1.1: ~
    Pt 1 Ch 8 Sec 2 Figure 1: {not_legible: The figure is lost.}
    Pt 1 Ch 8 Sec 2 Table 1: {rules: [stiffener.web_slenderness, stiffener.flange_slenderness]}
    Pt 1 Ch 8 Sec 5 Symbols: {rules: [stiffener.flange_centre_height]}
    Pt 1 Ch 8 Sec 5 Figure 1: {not_legible: The figure is lost.}
    Pt 1 Ch 8 Sec 5 2.1.2: ~
    Pt 1 Ch 8 Sec 5 2.2.4: ~
    Pt 1 Ch 8 Sec 5 2.2.5: ~
    Pt 1 Ch 8 Sec 5 2.3.4: ~
    Pt 1 Ch 8 Sec 5 Table 5: {rules: [stiffener.torsion_constants]}
    What changed in Pt 1 Ch 4 Sec 5 3.3.1, Sec 8 3.1.1 and Ch 8 Sec 5 2.2.5:
      not_legible: Old and new words cannot be told apart, so one text serves all ships.
    Pt 2 Ch 1 Sec 5 Symbols: {editorial: Only the definition of the effective breadth is reworded.}
    Pt 2 Ch 1 Sec 5 1.5.1: ~
    Pt 2 Ch 1 Sec 5 3.2: ~
    Pt 2 Ch 1 Sec 5 5.1.1: ~
    Pt 2 Ch 1 Sec 5 5.2.3: ~
    Pt 2 Ch 1 Sec 5 5.3.1: ~
    Pt 2 Ch 1 Sec 5 5.3.4: ~
    Pt 2 Ch 1 Sec 5 5.4.1: {editorial: It only says which of the following clauses apply.}
    Pt 2 Ch 1 Sec 5 5.4.3: ~
    Pt 2 Ch 1 Sec 5 5.4.4: ~
    Pt 2 Ch 1 Sec 5 5.4.6: ~
    Pt 2 Ch 1 Sec 5 5.6.1: ~
    Pt 2 Ch 1 Sec 5 5.6.2: ~
    Pt 2 Ch 1 Sec 5 5.6.3: ~
    Pt 2 Ch 1 Sec 5 5.6.4: ~
    Pt 2 Ch 1 Sec 5 6.3.3: ~

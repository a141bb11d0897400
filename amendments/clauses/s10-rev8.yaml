clauses_of: s10-rev8
clauses:
  C:
    "11.5.1.5-1": ~
    "11.5.1.5-5": {editorial: A figure is renumbered.}
    "11.5.1.8-2": {editorial: A figure is renumbered.}
    "13.2.11.1-2": ~
    "C11.5.1.5": ~
    "C13.2.4.1-1": {editorial: Figures are renumbered.}
    "C13.2.4.1-3": ~
    C13.2.4.1-3, the page after f_t: {not_legible: The page is lost; its counterpart in Part CS changes only words.}
    "C13.2.4.1-4": ~
    Figures 11.5.1-4, C11.5.1-1, -2 and C13.2.4-6 to -8: {not_legible: The figures are lost; their notes are used.}
  C-former:
    "C2.2.5": {rules: [rudder_horn.equivalent_stress, rudder_horn.section_loads]}
    "C3.4.1-1": {editorial: Figures are renumbered.}
    "C3.4.1-3": ~
    "C3.4.1-4": ~
    "C3.11.1-3": ~
    Figures C2.2.5-1, -2 and C3.4.1-6 to -8: {not_legible: The figures are lost.}
  CS:
    "CS3.4.1-1": {editorial: Figures are renumbered.}
    "CS3.4.1-3": ~
    "CS3.12.1-3": ~
    Figures CS3.4.1-4 to -6: {not_legible: The figures are lost; their notes are used.}
  inland:
    "2.1.6-3": ~
    "2.1.14-3": ~
    Figure 4.2.1.6-6: {not_legible: The figure is lost.}

clauses_of: 2016-guidance-34-3
clauses:
  C-former:
    "C2.2.5": ~
    "C3.1.1-1": {rules: [rudder.special_design]}
    "C3.1.1-2": ~
    Table C3.1.1-1: {not_legible: "The struck-out table for flap and fish-tail rudders is lost, so its factors are inputs."}
    "C3.1.1-3": {rules: [rudder.special_design]}
    "C3.1.2": {rules: [rudder.materials]}
    "C3.4.1": ~
    "C3.4.1-3": ~
    "C3.4.1-4": ~
    C3.4.1-4, the formulas: {not_legible: They are lost here; the old column of the Rev.8 document gives them.}
    "C3.5.1-1": ~
    "C3.5.1-2": ~
    "C3.5.1-3": {not_legible: It only refers to a figure that is lost.}
    "C3.6.3-1": {not_legible: "The ranges of the effective breadth are in a lost figure, so the section modulus is an input."}
    "C3.6.3-2": {rules: [rudder.main_piece_bending_stress, rudder.cutout_bending_stress]}
    "C3.6.4": {rules: [rudder.blade_details]}
    C3.6.4, struck-out slot welds: {not_legible: Their dimensions are in a lost figure.}
    "C3.8.1": {rules: [rudder.bolt_diameter, rudder.bolt_details]}
    "C3.8.2": {rules: [rudder.bolt_diameter, rudder.bolt_details]}
    "C3.8.3-1": ~
    "C3.8.3-2": {rules: [rudder.key_shear_area, rudder.key_contact_area]}
    "C3.9.2": ~
    "C3.10.1": {rules: [rudder_bearing.materials]}
    "C3.10.3": ~
    "C3.11.1-2": ~
    "C3.11.1-3": ~
    "C3.11.1-5": ~
    "C3.11.1-6": ~
    C3.11.1-1, -4: {rules: [rudder.carrier_details]}
    "C3.11.2": ~
    "C20.2.4": ~
    "C32.3.1-1": ~
    "C32.3.1-2": ~
    "C35.2.3-6": ~
    Table C35.2.3: {rules: [ladder.handrail_height, ladder.platform_gap]}
    Appendix C1 1.1: ~
    Appendix C1 1.2: ~
    Figures of C2, C3, C20, C32 and C35: {not_legible: The figures are lost; only some labels remain.}

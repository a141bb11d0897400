clauses_of: s10-rev7
clauses:
  C:
    "11.5.1.8-2": ~
    "11.5.1.8-3": ~
    "13.2.1.3-3": ~
    "13.2.2.1": ~
    "13.2.5.2": ~
    "13.2.6.1": ~
    "13.2.8.4-2": ~
    "13.2.8.4-3": ~
    "13.2.9.2-2": ~
    "13.2.10.1": ~
    "13.2.10.3-2": ~
    "13.2.11.1-2": ~
    "C13.2.4.1-3": ~
    "C13.2.9.2": ~
    Figures 11.5.1-5, 13.2.1-3, 13.2.9-1 and those of C13.2.4: {not_legible: The figures are lost.}
  CS:
    "2.2.7-2": ~
    "2.2.7-3": ~
    "3.1.1": ~
    "3.1.3-3": ~
    "3.2": ~
    3.3.1, 3.3.2: {rules: [rudder.torque, rudder.pressure_centre]}
    "3.5.2": ~
    "3.6.1": ~
    "3.7.3": ~
    "3.9.1-5": {rules: [rudder.flange_weld]}
    "3.9.3": ~
    "3.9.4-2": ~
    "3.9.4-3": ~
    "3.10.2-2": ~
    "3.11.1": ~
    "3.11.3": ~
    "CS3.4.1-3": ~
    "CS3.12.1-3": ~
    Figures of chapters 2 and 3 and of CS3.4.1: {not_legible: The figures are lost; most are only renumbered.}

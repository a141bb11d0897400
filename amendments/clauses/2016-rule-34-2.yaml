clauses_of: 2016-rule-34-2
clauses:
  C-former:
    Tables C1.1, C1.2: {rules: [steel_member.grade, steel_member.grade_range]}
    Tables C1.1, C1.2, merged cells: {not_legible: "Which thickness columns a grade spans is lost, so most are only bounded."}
    "2.2.5-1": ~
    "2.2.5-2": ~
    "2.2.5-3": ~
    "2.2.5-4": ~
    "2.2.5-5": ~
    "2.2.6": ~
    "2.2.7": ~
    "2.2.8-1": ~
    "2.2.8-2": ~
    "3.1.1": ~
    "3.1.2": ~
    "3.1.3-1": ~
    "3.1.3-2": ~
    "3.1.3-3": ~
    3.1.3-4 to -6: {editorial: They only point to 2.2.8 and to 3.8.1-5 and 2.2.5-5.}
    "3.1.4": ~
    "3.1.5": ~
    "3.1.6": ~
    "3.2": ~
    "3.3": ~
    "3.4.1": {rules: [rudder.moments_and_forces]}
    "3.5.1": ~
    "3.5.2": ~
    "3.6.1": ~
    "3.6.2": ~
    "3.6.3": ~
    "3.6.4": ~
    "3.6.5": ~
    "3.7.1": ~
    "3.7.2": ~
    "3.7.3": ~
    "3.7.4": ~
    "3.7.5": ~
    "3.8.1": ~
    "3.8.2": ~
    "3.8.3": ~
    "3.8.4-1": ~
    "3.8.4-2": ~
    "3.8.4-3": ~
    "3.9.1": ~
    "3.9.2": ~
    "3.10.1": ~
    "3.10.2": ~
    "3.10.3": ~
    "3.10.4": ~
    "3.11.1": ~
    "3.11.2": ~
    "20.1.3": ~
    "20.2.1": ~
    "20.2.3-4": ~
    "20.2.3-5": {rules: [hatch_cover.analysis_model]}
    "20.2.4(1)": ~
    "20.2.4(2)": ~
    "20.2.4(3)": ~
    "20.2.4(4)": ~
    "20.2.4(5)": {rules: [hatch_cover.analysis_model]}
    "20.2.5-1": ~
    "20.2.5-2": ~
    "20.2.5-3": ~
    "20.2.5-5": ~
    "20.2.5-6": ~
    20.2.5-6(1), the criterion: {not_legible: "Only a fragment is printed, so its result is an input."}
    "20.2.9-2": ~
    "20.2.9-5": ~
    "20.2.9-7": ~
    "20.2.10-2": ~
    "20.2.11": ~
    Figures of chapters 2, 3 and 20: {not_legible: The figures are lost; only some labels remain.}

id: steel_member.grade
title: {en: Steel grade, ja: 鋼材の使用区分}
clause: {C-former: "Tables C1.1, C1.2"}
symbols:
  lowest: steel_member.lowest_grade
  highest: steel_member.highest_grade
let:
  fitted: {by: grade, table: {"A, AH": 1, B: 2, "D, DH": 3, "E, EH": 4, FH: 5}}
  stated: {by: table_grade, table: {"A, AH": 1, B: 2, "D, DH": 3, "E, EH": 4, FH: 5}}
  required:
    - {if: member == "row_not_held", then: stated}
    - {if: given(table_grade), then: "Max(stated, lowest)"}
    - {if: fitted < lowest, then: lowest}
    - {if: thickness > 50, then: stated}
    - {if: fitted >= highest, then: highest}
    - {else: 'manual("The held table does not show which grade this thickness needs.", "table_grade")'}
check: {holds: fitted >= required, requirement: The grade is at least the one that the table asks for.}
printed_in: [2016-rule-34-2]
revisions:
  - {effective: {}, applies: true}
example_inputs: {member: rudder_plate, thickness: 30}
examples:
  - {title: E is enough on any reading, contract: 2016-07-01, inputs: {grade: E}, expect: {status: pass}}
  - {title: A is too low on any reading, contract: 2016-07-01, inputs: {grade: A}, expect: {status: fail}}
  - title: B may or may not do
    contract: 2016-07-01
    inputs: {grade: B}
    expect: {status: manual, missing: [table_grade]}
  - {title: D may or may not do, contract: 2016-07-01, inputs: {grade: D}, expect: {status: manual}}
  - {title: A in the first column, contract: 2016-07-01, inputs: {grade: A, thickness: 15}, expect: {status: pass}}
  - {title: B in the second column, contract: 2016-07-01, inputs: {grade: B, thickness: 20}, expect: {status: pass}}
  - {title: B in the third column, contract: 2016-07-01, inputs: {grade: B, thickness: 25}, expect: {status: manual}}
  - {title: DH in the second column, contract: 2016-07-01, inputs: {grade: DH, thickness: 20}, expect: {status: pass}}
  - {title: AH in the second column, contract: 2016-07-01, inputs: {grade: AH, thickness: 20}, expect: {status: manual}}
  - {title: stated and met, contract: 2016-07-01, inputs: {grade: D, table_grade: D}, expect: {status: pass}}
  - {title: stated and not met, contract: 2016-07-01, inputs: {grade: B, table_grade: D}, expect: {status: fail}}
  - title: stated below what the row allows
    contract: 2016-07-01
    inputs: {grade: A, table_grade: A}
    expect: {status: fail}
  - {title: stated B and met, contract: 2016-07-01, inputs: {grade: B, table_grade: B}, expect: {status: pass}}
  - {title: stated E and not met, contract: 2016-07-01, inputs: {grade: DH, table_grade: EH}, expect: {status: fail}}
  - {title: stated AH and met, contract: 2016-07-01, inputs: {grade: AH, table_grade: AH}, expect: {status: pass}}
  - title: stated B and not met
    contract: 2016-07-01
    inputs: {grade: A, table_grade: B, thickness: 20}
    expect: {status: fail}
  - {title: exactly 50 mm, contract: 2016-07-01, inputs: {grade: D, thickness: 50}, expect: {status: fail}}
  - title: over 50 mm
    contract: 2016-07-01
    inputs: {grade: E, thickness: 50.1}
    expect: {status: missing, missing: [table_grade]}
  - {title: E at exactly 50 mm, contract: 2016-07-01, inputs: {grade: E, thickness: 50}, expect: {status: pass}}
  - {title: D over 50 mm, contract: 2016-07-01, inputs: {grade: D, thickness: 50.1}, expect: {status: fail}}
  - title: stated below the last column over 50 mm
    contract: 2016-07-01
    inputs: {grade: D, table_grade: D, thickness: 51}
    expect: {status: fail}
  - title: stated and met over 50 mm
    contract: 2016-07-01
    inputs: {grade: E, table_grade: E, thickness: 51}
    expect: {status: pass, given: [table_grade]}
  - {title: FH where EH is needed, contract: 2016-07-01, inputs: {grade: FH, thickness: 45}, expect: {status: pass}}
  - {title: stated FH and met, contract: 2016-07-01, inputs: {grade: FH, table_grade: FH}, expect: {status: pass}}
  - {title: stated FH and not met, contract: 2016-07-01, inputs: {grade: EH, table_grade: FH}, expect: {status: fail}}
  - title: row not held
    contract: 2016-07-01
    inputs: {member: row_not_held, grade: EH, table_grade: EH}
    expect: {status: pass}

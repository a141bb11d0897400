id: steel_member.grade_range
title: {en: "Range of the required steel grade (1 A, 2 B, 3 D, 4 E)", ja: 要求される鋼材の級の範囲（1 A、2 B、3 D、4 E）}
clause: {C-former: "Tables C1.1, C1.2"}
note: The tables' merged cells are lost, so only a range is known for most thicknesses. Their notes are not held.
symbols:
  t: thickness in mm
# A row prints its grades in rising order over six columns, each grade in at least one. That bounds every column.
let:
  mild: grade in ("A", "B", "D", "E")
  column:
    - {if: t <= 15, then: 1}
    - {if: t <= 20, then: 2}
    - {if: t <= 25, then: 3}
    - {if: t <= 30, then: 4}
    - {if: t <= 40, then: 5}
    - {else: 6}
  row:
    - {if: member == "long_hatch_coaming", then: '"coaming_ends" if region == "ends" else "coaming"'}
    - {if: member == "hatch_cover" or member == "hatch_cover_stiffener" and stiffeners_listed, then: '"cover"'}
    - {if: 'member in ("hatch_cover_stiffener", "unlisted")', then: '"other"'}
    - {else: '"stern"'}
  lowest:
    - {if: member == "rudder_trunk" and not trunk_listed, then: 1}
    - else:
        by: row
        table:
          coaming: 4 if column == 6 else 3
          coaming_ends: 3
          cover: 3 if column == 6 else 2 if mild and column == 5 else 1
          stern: 4 if column == 6 else 3 if column == 5 else 2 if mild and column == 4 else 1
          other: 1
  # A plate over 50 mm needs no less than the last column asks, and may need more.
  highest: highest_in_row if t <= 50 else manual("The tables end at 50 mm.", "table_grade")
  highest_in_row:
    by: row
    table:
      coaming: 3 if column == 1 else 4
      coaming_ends: 3
      cover: 1 if column == 1 else 2 if mild and column == 2 else 3
      stern: Min(column, 4) if mild else 1 if column == 1 else 3 if column == 2 else 4
      other: 1
applies_to:
  - {if: member != "row_not_held", otherwise: The member's row is not held.}
values:
  steel_member.lowest_grade: {symbol: lowest}
  steel_member.highest_grade: {symbol: highest}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {stiffeners_listed: true, trunk_listed: false}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The hatch cover row covers only the plating and primary members, and the stern row gains the rudder trunk.
    let: {stiffeners_listed: false, trunk_listed: true}
example_inputs: {region: within_0.4L, grade: E}
examples:
  - title: "15 mm: A"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 15, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 1}}
  - title: "15.1 mm: A to B"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 15.1, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 2}}
  - title: "20 mm: A to B"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 20, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 2}}
  - title: "20.1 mm: A to D"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 20.1, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "25 mm: A to D"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 25, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "25.1 mm: B to E"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 25.1, grade: E}
    expect: {values: {steel_member.lowest_grade: 2, steel_member.highest_grade: 4}}
  - title: "30 mm: B to E"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 30, grade: E}
    expect: {values: {steel_member.lowest_grade: 2, steel_member.highest_grade: 4}}
  - title: "30.1 mm: D to E"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 30.1, grade: E}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 4}}
  - title: "40 mm: D to E"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 40, grade: E}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 4}}
  - title: "40.1 mm: E"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 40.1, grade: E}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: "50 mm: E"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 50, grade: E}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: "15 mm: AH"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 15, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 1}}
  - title: "20 mm: AH to DH"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 20, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "25 mm: AH to EH"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 25, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 4}}
  - title: "30 mm: AH to EH"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 30, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 4}}
  - title: "40 mm: DH to EH"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 40, grade: EH}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 4}}
  - title: "50 mm: EH"
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 50, grade: EH}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: "15 mm: A"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 15, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 1}}
  - title: "20 mm: A to B"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 20, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 2}}
  - title: "25 mm: A to D"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 25, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "30 mm: A to D"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 30, grade: E}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "40 mm: B to D"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 40, grade: E}
    expect: {values: {steel_member.lowest_grade: 2, steel_member.highest_grade: 3}}
  - title: "50 mm: D"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 50, grade: E}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 3}}
  - title: "15 mm: AH"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 15, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 1}}
  - title: "20 mm: AH to DH"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 20, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "40 mm: AH to DH"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 40, grade: EH}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 3}}
  - title: "50 mm: DH"
    contract: 2016-07-01
    inputs: {member: hatch_cover, thickness: 50, grade: EH}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 3}}
  - title: "15 mm: D"
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, thickness: 15, grade: E}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 3}}
  - title: "20 mm: D to E"
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, thickness: 20, grade: E}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 4}}
  - title: "40 mm: D to E"
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, thickness: 40, grade: E}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 4}}
  - title: "50 mm: E"
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, thickness: 50, grade: E}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: "15 mm: DH"
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, thickness: 15, grade: EH}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 3}}
  - title: "50 mm: EH"
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, thickness: 50, grade: EH}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: coaming within 0.6 L
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, region: within_0.6L, thickness: 30}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 4}}
  - title: coaming at the ends
    contract: 2016-07-01
    inputs: {member: long_hatch_coaming, region: ends, thickness: 50}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 3}}
  - title: rudder horn
    contract: 2016-07-01
    inputs: {member: rudder_horn, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: shaft bracket
    contract: 2016-07-01
    inputs: {member: shaft_bracket, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: rudder plate
    contract: 2016-07-01
    inputs: {member: rudder_plate, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: rudder trunk
    contract: 2016-07-01
    inputs: {member: rudder_trunk, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: rudder trunk before
    contract: 2016-06-30
    inputs: {member: rudder_trunk, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 4}}
  - title: rudder horn before
    contract: 2016-06-30
    inputs: {member: rudder_horn, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: 4}}
  - title: cover stiffener before
    contract: 2016-06-30
    inputs: {member: hatch_cover_stiffener, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 3, steel_member.highest_grade: 3}}
  - title: cover stiffener after
    contract: 2016-07-01
    inputs: {member: hatch_cover_stiffener, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 1}}
  - title: unlisted member
    contract: 2016-07-01
    inputs: {member: unlisted, thickness: 45}
    expect: {values: {steel_member.lowest_grade: 1, steel_member.highest_grade: 1}}
  - title: over 50 mm
    contract: 2016-07-01
    inputs: {member: stern_frame, thickness: 50.1}
    expect: {values: {steel_member.lowest_grade: 4, steel_member.highest_grade: none}}
  - title: row not held
    contract: 2016-07-01
    inputs: {member: row_not_held, thickness: 10}
    expect: {values: {steel_member.lowest_grade: none, steel_member.highest_grade: none}}

id: rudder.gudgeon_outer_diameter
title: {en: Outer diameter of the gudgeon around the cone, ja: ガジョンの外径}
clause: {C-former: "3.8.4-2", C: "13.2.8.4-2", CS: "3.9.4-2", IACS UR S10: "6.4.2"}
printed_in: [s10-rev7]
symbols:
  d_0: cone_large_diameter in mm
  d_m: cone_mean_diameter in mm
applies_to:
  - {if: 'coupling in ("cone_keyed", "cone_hydraulic")', otherwise: The coupling is not a cone.}
  - if: coupling == "cone_hydraulic" or not key_takes_all_torque
    otherwise: The key carries the whole torque, and friction none.
check: {actual: gudgeon_outer_diameter, at_least: d_a, unit: mm}
revisions:
  - effective: {}
    applies: true
    books: [CS]
    let: {d_a: 1.25*d_0}
    valid_for:
      - if: coupling == "cone_hydraulic"
        otherwise: What Part CS asks of the gudgeon of a keyed cone is not held.
        answer: verified
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: unknown}
    applies: contract_date >= date("2016-07-01")
    books: [C]
    change: The gudgeon's outer diameter is at least 1.5 times the cone's mean diameter.
    let: {d_a: 1.5*d_m}
  - amendment: unheld-2016-2024
    effective: {from: unknown}
    applies: unknown
    books: [C]
    change: The paragraph no longer has 1.5 times the mean diameter; IACS asks for 1.25 times the cone's large diameter.
    clause: {C-former: "", C: "", IACS UR S10: "6.4.2"}
    note: No held document shows this limit in Part C, or its repeal. Part CS has it.
    let: {d_a: 1.25*d_0}
example_inputs: {coupling: cone_hydraulic, d_0: 760, d_m: 720, gudgeon_outer_diameter: 1080}
examples:
  - title: before 2016
    contract: 2016-06-30
    book: C
    expect: {status: not-applicable}
  - title: exactly at the limit of 2016
    contract: 2016-07-01
    book: C
    expect: {status: pass, limit: 1080}
  - title: a keyed cone that grips by friction
    contract: 2016-07-01
    book: C
    inputs: {coupling: cone_keyed, key_takes_all_torque: false, gudgeon_outer_diameter: 1000}
    expect: {status: fail, limit: 1080}
  - title: the key carries all
    contract: 2016-07-01
    book: C
    inputs: {coupling: cone_keyed, key_takes_all_torque: true}
    expect: {status: not-applicable}
  - title: Part C as Rev.7 found it takes the limit of IACS
    contract: 2024-07-01
    book: C
    inputs: {gudgeon_outer_diameter: 950}
    expect: {status: pass, limit: 950, clause: "6.4.2", evidence: borrowed}
  - title: too narrow for it
    contract: 2027-01-01
    book: C
    inputs: {gudgeon_outer_diameter: 940}
    expect: {status: fail, limit: 950}
  - title: between the two texts
    contract: 2020-01-01
    book: C
    inputs: {gudgeon_outer_diameter: 1000}
    expect: {status: uncertain}
  - title: Part CS
    contract: 2024-07-01
    book: CS
    expect: {status: pass, limit: 950}
  - title: a keyed cone under Part CS
    contract: 2024-07-01
    book: CS
    inputs: {coupling: cone_keyed, key_takes_all_torque: false}
    expect: {status: manual}

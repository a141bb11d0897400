id: rudder.gland_clearance
title: {en: Standard gap at the packing gland, ja: パッキングランドの間隙}
clause: {C-former: "C3.10.1-3(2)", CS: "CS3.12.1-3(2)", inland: "2.1.14-3(2)"}
printed_in: [s10-rev7, s10-rev8]
let:
  gap: {by: gland_position, table: {"neck, intermediate": 4, upper: 2}}
applies_to:
  - {if: trunk_open_to_sea, otherwise: The trunk is not open to the water.}
  - {if: gland_position != "none", otherwise: The seals have no packing gland.}
check: {actual: gland_clearance, at_least: gap, at_most: gap, unit: mm, advice: true}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "C3.11.1-3(2)"}
example_inputs: {trunk_open_to_sea: true, gland_position: neck, gland_clearance: 4}
examples:
  - title: at the neck
    contract: 2016-06-30
    expect: {status: pass, limit: 4}
  - title: too narrow at an intermediate bearing
    contract: 2024-07-01
    book: CS
    inputs: {gland_position: intermediate, gland_clearance: 3}
    expect: {status: advice, limit: 4}
  - title: too wide at the upper bearing
    contract: 2027-01-01
    book: inland
    inputs: {gland_position: upper}
    expect: {status: advice, limit: 2}
  - title: lip seals
    contract: 2027-01-01
    inputs: {gland_position: none}
    expect: {status: not-applicable}

id: rudder_bearing.pintle_length
title: {en: Length of a pintle's bearing, ja: ピントルベアリング長さ}
clause: {C-former: "3.10.3", C: "13.2.10.3-2", CS: "3.11.3", IACS UR S10: "8.3"}
symbols:
  L_p: bearing_length in mm
  d_p0: rudder_bearing.sleeve_diameter in mm
applies_to:
  - {if: 'position in ("pintle", "upper_pintle")', otherwise: It is not a pintle's bearing.}
check: {actual: L_p, at_least: d_p0, at_most: 1.2*d_p0, unit: mm}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A pintle's bearing is from 1 to 1.2 diameters long.
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: The edition for Japanese-flag ships says outright that this is the pintle's bearing; no figure changes.
    note: Rev.7 prints this clause for Japanese-flag ships alone; ships of other flags are taken to have the same limits.
example_inputs: {position: pintle, L_p: 400, d_p0: 400}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: exactly one diameter
    contract: 2016-07-01
    expect: {status: pass, limit: 400}
  - title: too short
    contract: 2024-07-01
    inputs: {L_p: 390, position: upper_pintle}
    expect: {status: fail, limit: 400}
  - title: exactly 1.2 diameters
    contract: 2024-07-01
    book: CS
    inputs: {L_p: 480}
    expect: {status: pass, limit: 480}
  - title: a neck bearing
    contract: 2024-07-01
    inputs: {position: neck}
    expect: {status: not-applicable}

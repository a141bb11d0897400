id: rudder.trunk_bending_stress
title: {en: Trunk bending stress, ja: ラダートランクの曲げ応力}
clause: {C-former: "2.2.8-2", C: "11.5.1.8-3", CS: "2.2.7-3"}
printed_in: [s10-rev7]
note: The trunk is taken as a round cantilever with the neck bearing's force at its end.
symbols:
  B_2: rudder.bearing_force_2 in N
  l: trunk_length in m
  D: trunk_outer_diameter in mm
  t: trunk_thickness in mm
let:
  Z: pi*(D**4 - (D - 2*t)**4)/(32*D)
  sigma:
    - {if: given(trunk_stressed) and not trunk_stressed, then: 0}
    - {if: not given(l), then: trunk_bending_stress}
    - {if: 'type in ("B", "C", "D")', then: 1000*B_2*l/Z}
    - {else: manual("A rudder of type A or E has no neck bearing from which to load the trunk.")}
value: {symbol: sigma, unit: N/mm2, given: trunk_bending_stress}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The trunk's scantlings are laid down.
example_inputs: {type: C, B_2: 1500000, l: 2.5, D: 1200, t: 100}
examples:
  - title: a tube
    contract: 2016-07-01
    expect: {value: 42.69432}
  - title: a tube said to be stressed
    contract: 2024-07-01
    book: CS
    inputs: {trunk_stressed: true}
    expect: {value: 42.69432}
  - title: a trunk that takes no load
    contract: 2016-07-01
    inputs: {trunk_stressed: false}
    expect: {value: 0}
  - title: no neck bearing
    contract: 2016-07-01
    inputs: {type: A}
    expect: {value: none}
  - title: neither a length nor a stress
    contract: 2016-07-01
    inputs: {l: ~}
    expect: {value: none}

id: rudder.trunk_bending_stress
title: {en: Trunk bending stress, ja: ラダートランクの曲げ応力}
origin: hullrules
books: [C, CS]
note: The trunk is taken as a round cantilever with the neck bearing's force at its end.
symbols:
  B_2: rudder.bearing_force_2 in N
  l: trunk_length in m
  D: trunk_outer_diameter in mm
  t: trunk_thickness in mm
let:
  Z: pi*(D**4 - (D - 2*t)**4)/(32*D)
  sigma_tube: 1000*B_2*l/Z
  sigma:
    - {if: given(trunk_stressed) and not trunk_stressed and not given(trunk_equivalent_stress), then: 0}
    - {if: not given(l), then: trunk_bending_stress}
    - {if: 'type in ("B", "C", "D")', then: sigma_tube}
    - else: manual("A rudder of type A or E has no neck bearing from which to load the trunk.", "trunk_bending_stress")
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
  - title: a higher stated stress
    contract: 2016-07-01
    inputs: {trunk_bending_stress: 50}
    expect: {value: 50}
  - title: a lower one gives way to the tube's
    contract: 2016-07-01
    inputs: {trunk_bending_stress: 40}
    expect: {value: 42.69432}
  - {title: with no tube described, contract: 2016-07-01, inputs: {trunk_bending_stress: 5, t: ~}, expect: {value: 5}}
  - title: a stated equivalent stress belies that it takes no load
    contract: 2016-07-01
    inputs: {trunk_stressed: false, trunk_equivalent_stress: 50}
    expect: {value: 42.69432}

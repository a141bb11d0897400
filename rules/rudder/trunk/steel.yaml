id: rudder.trunk_steel
title: {en: Weldability of the trunk's steel, ja: ラダートランクの鋼材}
clause: {C-former: "2.2.8-1", C: "11.5.1.8-2(1)", CS: "2.2.7-2", IACS UR S10: "9.3.1"}
printed_in: [s10-rev7]
symbols:
  C: trunk_carbon in %
  C_EQ: trunk_carbon_equivalent in %
applies_to:
  - {if: trunk_fitted and trunk_of_steel, otherwise: The rudder has no steel trunk.}
revisions:
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: unknown}
    applies: contract_date >= date("2016-07-01")
    change: The trunk's steel must be weldable.
    check:
      holds: C <= 0.23 and C_EQ <= 0.41
      requirement: The carbon content is at most 0.23 % and the carbon equivalent at most 0.41 %.
  - amendment: unheld-2016-2024
    effective: {from: unknown}
    applies: unknown
    change: Either limit is enough.
    check:
      holds: C <= 0.23 or C_EQ <= 0.41
      requirement: The carbon content is at most 0.23 % or the carbon equivalent at most 0.41 %.
example_inputs: {C: 0.23, C_EQ: 0.41}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {status: not-applicable}
  - title: 2016 at both limits
    contract: 2016-07-01
    expect: {status: pass}
  - title: 2016 with too much carbon
    contract: 2016-07-01
    inputs: {C: 0.24}
    expect: {status: fail}
  - title: 2016 with too high an equivalent
    contract: 2016-07-01
    inputs: {C_EQ: 0.42}
    expect: {status: fail}
  - title: the two candidates disagree
    contract: 2020-05-01
    inputs: {C: 0.24}
    expect: {status: uncertain}
  - title: later the equivalent is enough
    contract: 2024-07-01
    inputs: {C: 0.24}
    expect: {status: pass}
  - title: or the carbon content
    contract: 2024-07-01
    book: CS
    inputs: {C_EQ: ~}
    expect: {status: pass}
  - title: neither
    contract: 2024-07-01
    inputs: {C: 0.24, C_EQ: 0.42}
    expect: {status: fail}
  - title: not steel
    contract: 2024-07-01
    inputs: {trunk_of_steel: false}
    expect: {status: not-applicable}

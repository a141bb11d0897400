id: window.design_pressure
title: {en: Design pressure against a stated least pressure, ja: 記載された最小設計圧力に対する窓の設計圧力}
clause: {C-former: "23.5"}
note: The pressures of 23.5 are not held, so the least pressure is the one stated.
symbols:
  high_front: window.high_front
  H: ship.bow_deck_height in m
let:
  is_high: front_wall and tier > 3
  is_exempt: given(behind_deck_cargo) and behind_deck_cargo or given(H) and H >= 22
  by_table: given(table_pressure) and not (is_high and (is_exempt or high_front == 1))
  by_rule: given(rule_pressure) and not (non_standard_bridge_window and tier <= 3)
  p:
    - if: >-
        by_table and is_high and design_pressure < table_pressure
        and not (by_rule and design_pressure < rule_pressure)
      then: >-
        manual("The window is below its stated table pressure, which C23.5.1-2 does not ask of it and 23.5 may.",
        "table_pressure", "verified")
    - {if: by_table and by_rule, then: "Max(table_pressure, rule_pressure)"}
    - {if: by_table, then: table_pressure}
    - {else: rule_pressure}
applies_to:
  - {if: by_table or by_rule, otherwise: No least pressure is stated other than for the cases of Guidance C23.5.1.}
check: {actual: design_pressure, at_least: p, unit: kN/m2}
printed_in: [2016-guidance-34-2]
revisions:
  - {effective: {}, applies: true}
example_inputs: {front_wall: true, tier: 3, non_standard_bridge_window: false, design_pressure: 15}
examples:
  - {title: nothing stated, contract: 2016-07-01, expect: {status: not-applicable}}
  - {title: at the table's, contract: 2016-07-01, inputs: {table_pressure: 15}, expect: {status: pass, limit: 15}}
  - {title: under that of 23.5.8, contract: 2016-07-01, inputs: {rule_pressure: 16}, expect: {status: fail, limit: 16}}
  - title: the greater of the two
    contract: 2016-07-01
    inputs: {table_pressure: 15, rule_pressure: 20}
    expect: {status: fail, limit: 20}
  - title: a high side wall
    contract: 2016-07-01
    inputs: {front_wall: false, tier: 4, table_pressure: 16}
    expect: {status: fail, limit: 16}
  - title: a high front wall has its own check
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, high_front: 1}
    expect: {status: not-applicable}
  - title: a high front wall that the Guidance leaves out
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, high_front: 0}
    expect: {status: manual, missing: [design_pressure_verified, table_pressure]}
  - title: left out, and strong enough
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 15, high_front: 0}
    expect: {status: pass, limit: 15}
  - title: left out, and just at the pressure of 23.5.8
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, rule_pressure: 15, high_front: 0}
    expect: {status: manual}
  - title: left out, and under the pressure of 23.5.8
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, rule_pressure: 17, high_front: 0}
    expect: {status: fail, limit: 17}
  - {title: a low front wall, contract: 2016-07-01, inputs: {table_pressure: 16}, expect: {status: fail, limit: 16}}
  - title: a bridge window of another type has its own check
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: true, rule_pressure: 16}
    expect: {status: not-applicable}
  - title: but not above the third tier
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: true, tier: 4, rule_pressure: 16}
    expect: {status: fail, limit: 16}
  - title: exempt behind containers
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, high_front: 0, behind_deck_cargo: true}
    expect: {status: not-applicable}
  - title: exempt by a high bow
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, high_front: 0, H: 22}
    expect: {status: not-applicable}
  - title: exempt in neither way
    contract: 2016-07-01
    inputs: {tier: 4, table_pressure: 16, high_front: 0, H: 21.9, behind_deck_cargo: false}
    expect: {status: manual}

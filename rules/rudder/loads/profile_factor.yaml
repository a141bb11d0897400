id: rudder.profile_factor
title: {en: Profile factor K_2, ja: 係数 K2}
clause: {C-former: "3.2", C: "13.2.2.1"}
borrowed_by: [CS]
cases:
  ahead:
    K_table:
      by: profile
      table: {naca: 1.1, flat_side: 1.1, hollow: 1.35, high_lift: 1.7, fish_tail: 1.4, mixed: 1.21}
  astern:
    K_table:
      by: profile
      table: {naca: 0.8, flat_side: 0.9, hollow: 0.9, high_lift: 1.3, fish_tail: 0.8, mixed: 0.9}
value: {symbol: K_2, given: {ahead: profile_factor_ahead, astern: profile_factor_astern}}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      K_2:
        - if: profile in ("high_lift", "fish_tail")
          then: manual("The Guidance's table for flap and fish-tail rudders is not held.")
        - {else: K_table}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: High-lift and fish-tail blades take K_2 from the rule's own table, no longer from the Guidance.
    let: {K_2: K_table}
examples:
  - title: naca
    contract: 2016-07-01
    inputs: {profile: naca}
    expect: {values: {rudder.profile_factor_ahead: 1.1, rudder.profile_factor_astern: 0.8}}
  - title: flat side
    contract: 2016-07-01
    inputs: {profile: flat_side}
    expect: {values: {rudder.profile_factor_ahead: 1.1, rudder.profile_factor_astern: 0.9}}
  - title: hollow
    contract: 2016-07-01
    inputs: {profile: hollow}
    expect: {values: {rudder.profile_factor_ahead: 1.35, rudder.profile_factor_astern: 0.9}}
  - title: high lift
    contract: 2016-07-01
    inputs: {profile: high_lift}
    expect: {values: {rudder.profile_factor_ahead: 1.7, rudder.profile_factor_astern: 1.3}}
  - title: fish tail
    contract: 2016-07-01
    inputs: {profile: fish_tail}
    expect: {values: {rudder.profile_factor_ahead: 1.4, rudder.profile_factor_astern: 0.8}}
  - title: mixed
    contract: 2016-07-01
    inputs: {profile: mixed}
    expect: {values: {rudder.profile_factor_ahead: 1.21, rudder.profile_factor_astern: 0.9}}
  - {title: hollow before 2016, contract: 2016-06-30, inputs: {profile: hollow}, expect: {value: 1.35}}
  - {title: a flap before 2016, contract: 2016-06-30, inputs: {profile: high_lift}, expect: {value: none}}
  - {title: a fish tail before 2016, contract: 2016-06-30, inputs: {profile: fish_tail}, expect: {value: none}}
  - title: given
    contract: 2016-06-30
    inputs: {profile: fish_tail, profile_factor_ahead: 1.6, profile_factor_astern: 1}
    expect: {values: {rudder.profile_factor_ahead: 1.6, rudder.profile_factor_astern: 1}}

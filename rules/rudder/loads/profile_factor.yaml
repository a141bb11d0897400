id: rudder.profile_factor
title: {en: Profile factor K_2, ja: 係数 K2}
clause: {C-former: "3.2", C: "13.2.2.1", IACS UR S10: "Table 1"}
borrowed_by: [CS]
symbols:
  K_single: rudder.single_plate_profile_factor
cases:
  ahead:
    K_table:
      by: profile
      table: {naca: 1.1, flat_side: 1.1, hollow: 1.35, high_lift: 1.7, fish_tail: 1.4, mixed: 1.21, single_plate: K_single}
  astern:
    K_table:
      by: profile
      table: {naca: 0.8, flat_side: 0.9, hollow: 0.9, high_lift: 1.3, fish_tail: 0.8, mixed: 0.9, single_plate: K_single}
value: {symbol: K_2, given: {ahead: profile_factor_ahead, astern: profile_factor_astern}}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      in_table: profile not in ("high_lift", "fish_tail")
      K_2: K_table if in_table else manual("The Guidance's table for flap and fish-tail rudders is not held.")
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
  - title: a single plate
    contract: 2027-01-01
    inputs: {profile: single_plate}
    expect: {values: {rudder.profile_factor_ahead: 1, rudder.profile_factor_astern: 1}}
  - title: a given factor counts only above the table's
    contract: 2016-06-30
    inputs: {profile: naca, profile_factor_ahead: 0.5, profile_factor_astern: 0.9}
    expect: {values: {rudder.profile_factor_ahead: 1.1, rudder.profile_factor_astern: 0.9}}
  - title: but a flap's may be known astern
    contract: 2016-07-01
    inputs: {profile: high_lift, profile_factor_ahead: 1.5, profile_factor_astern: 1}
    expect: {values: {rudder.profile_factor_ahead: 1.7, rudder.profile_factor_astern: 1}}
  - title: a fish tail's may not
    contract: 2016-07-01
    inputs: {profile: fish_tail, profile_factor_astern: 0.5}
    expect: {values: {rudder.profile_factor_astern: 0.8}}
  - title: a low factor stands before the table had the profile
    contract: 2016-06-30
    inputs: {profile: fish_tail, profile_factor_ahead: 1.2, profile_factor_astern: 0.7}
    expect: {values: {rudder.profile_factor_ahead: 1.2, rudder.profile_factor_astern: 0.7}}
  - title: in an alternative design
    contract: 2020-01-01
    inputs: {profile: naca, profile_factor_ahead: 1, alternative_design: true}
    expect: {value: 1}
  - title: with no profile, no less than that of a NACA blade
    contract: 2020-01-01
    inputs: {profile_factor_ahead: 0.1, profile_factor_astern: 0.9}
    expect: {values: {rudder.profile_factor_ahead: 1.1, rudder.profile_factor_astern: 0.9}}

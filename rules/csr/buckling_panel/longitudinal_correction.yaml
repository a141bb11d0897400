id: buckling_panel.longitudinal_correction
title: {en: Correction factor F_long, ja: 修正係数 F_long}
clause: {CSR: "Pt 1 Ch 8 Sec 5 2.2.4, Table 2"}
symbols:
  profile: stiffener.profile
  t_w: stiffener.web_thickness in mm
  t_p: plate_thickness in mm
  b_1: breadth_b1 in mm
  b_2: breadth_b2 in mm
let:
  c: {by: profile, table: {flat_bar: 0.10, "bulb, tee": 0.30, "angle, l2, l3": 0.40, u_type: 0.2}}
  F_long:
    by: stiffening
    table:
      unstiffened, other_ends: 1
      rigid_girder: 1.4
      fixed_ends:
        - {if: profile != "u_type", then: "c*Min(t_w/t_p, 1)**3 + 1"}
        - {if: plate_field == "trough" or b_2 < b_1, then: 1}
        - {else: (1.55 - 0.55*b_1/b_2)*(1 + c*(t_w/t_p)**3)}
value: {symbol: F_long}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    applies_to:
      - {if: stiffening != "fixed_ends" or profile != "l3", otherwise: 2022-csr-30-2 removed the L3 profile.}
example_inputs: {stiffening: fixed_ends, profile: angle, t_w: 11, t_p: 14, b_1: 300, b_2: 420, plate_field: b2}
examples:
  - {title: angle, contract: 2022-07-01, expect: {value: 1.194023}}
  - {title: flat bar, contract: 2022-07-01, inputs: {profile: flat_bar}, expect: {value: 1.048506}}
  - {title: bulb, contract: 2022-07-01, inputs: {profile: bulb}, expect: {value: 1.145517}}
  - {title: T-bar, contract: 2022-07-01, inputs: {profile: tee}, expect: {value: 1.145517}}
  - {title: U-type, contract: 2022-07-01, inputs: {profile: u_type}, expect: {value: 1.269399}}
  - {title: L3, contract: 2022-06-30, inputs: {profile: l3}, expect: {value: 1.194023}}
  - {title: web thicker than the plate, contract: 2022-07-01, inputs: {t_w: 16}, expect: {value: 1.4}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened, profile: ~}, expect: {value: 1}}
  - {title: ends not fixed, contract: 2022-07-01, inputs: {profile: l3, stiffening: other_ends}, expect: {value: 1}}
  - {title: rigid girder, contract: 2022-07-01, inputs: {stiffening: rigid_girder}, expect: {value: 1.4}}
  - title: U-type with equal fields
    contract: 2022-07-01
    inputs: {profile: u_type, b_2: 300, t_w: 16}
    expect: {value: 1.298542}
  - {title: U-type with b_2 the narrower, contract: 2022-07-01, inputs: {profile: u_type, b_2: 299}, expect: {value: 1}}
  - {title: the trough itself, contract: 2022-07-01, inputs: {profile: u_type, plate_field: trough}, expect: {value: 1}}
  - {title: L3 removed, contract: 2022-07-01, inputs: {profile: l3}, expect: {value: none}}

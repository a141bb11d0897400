id: buckling_panel.transverse_correction
title: {en: Correction factor F_tran, ja: 修正係数 F_tran}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.2.5}
printed_in: [2022-csr-30-2]
symbols:
  profile: stiffener.profile
  h_w: stiffener.web_height in mm
  t_w: stiffener.web_thickness in mm
  t_p: plate_thickness in mm
  b_1: breadth_b1 in mm
  b_2: breadth_b2 in mm
  ship_type: ship.ship_type
let:
  b: b_1 if plate_field == "b1" else b_2
  b_other: b_2 if plate_field == "b1" else b_1
  F_tran0: Min(b/b_other + 6*b**2/(pi**2*h_w*(b_1 + b_2))*(t_w/t_p)**3, 6)
  F_tran:
    - if: given(side_frame_brackets) and ship_type == "bulk_carrier"
      then: 1.25 if side_frame_brackets == 1 else 1.33 if side_frame_brackets == 2 else 1.15
    - if: stiffening in ("fixed_ends", "other_ends") and profile == "u_type" and plate_field != "trough"
      then: Min(Max(3 - 0.08*(F_tran0 - 6)**2, 1), 2.25)
    - else: 1
value: {symbol: F_tran}
revisions:
  - {effective: {}, applies: true}
example_inputs: {stiffening: fixed_ends, profile: u_type, h_w: 200, t_w: 7, t_p: 8, b_1: 340, b_2: 420, plate_field: b2}
examples:
  - {title: field b_2, contract: 2022-07-01, expect: {value: 1.526254}}
  - {title: field b_1, contract: 2022-06-30, inputs: {plate_field: b1}, expect: {value: 1.094269}}
  - {title: raised to 1, contract: 2022-07-01, inputs: {plate_field: b1, b_1: 150}, expect: {value: 1}}
  - {title: held at 2.25, contract: 2022-07-01, inputs: {b_1: 100}, expect: {value: 2.25}}
  - {title: F_tran0 held at 6, contract: 2022-07-01, inputs: {b_1: 40}, expect: {value: 2.25}}
  - {title: the trough itself, contract: 2022-07-01, inputs: {plate_field: trough}, expect: {value: 1}}
  - {title: angle, contract: 2022-07-01, inputs: {profile: angle}, expect: {value: 1}}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened, profile: ~}, expect: {value: 1}}
  - title: side shell, no bracket
    contract: 2022-07-01
    inputs: {profile: tee, side_frame_brackets: 0}
    expect: {value: 1.15}
  - title: side shell, one bracket
    contract: 2022-07-01
    inputs: {profile: tee, side_frame_brackets: 1}
    expect: {value: 1.25}
  - title: side shell, two brackets
    contract: 2022-07-01
    inputs: {profile: tee, side_frame_brackets: 2}
    expect: {value: 1.33}
  - title: side shell of a tanker
    contract: 2022-07-01
    inputs: {profile: tee, side_frame_brackets: 1, ship_type: oil_tanker}
    expect: {value: 1}

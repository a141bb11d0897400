id: rudder_horn.compliances
title: {en: Compliances of a horn with two supports, ja: 2 点弾性支持のラダーホーンの追従定数}
clause: {C-former: "C3.4.1-4(1)", C: "C13.2.4.1-4(1)", IACS UR S10: "Annex S10.6"}
printed_in: [s10-rev8]
note: The Guidance gives no E or G for the horn; they are those behind the 6.18 and 3.14 of its single spring.
symbols:
  d: height in m
  d_lu: support_spacing in m
  c: mid_torsion_lever in m
  I_1h: upper_inertia in m4
  I_2h: lower_inertia in m4
  I_th: rudder_horn.torsion_constant in m4
let:
  E: 2.06e8
  G: 7.85e7
  lamda: d - d_lu
  K_11: 1.3*lamda**3/(3*E*I_1h) + c**2*lamda/(G*I_th)
  K_12: 1.3*(lamda**3/(3*E*I_1h) + lamda**2*d_lu/(2*E*I_1h)) + c**2*lamda/(G*I_th)
  K_22: >-
    1.3*(lamda**3/(3*E*I_1h) + lamda**2*d_lu/(E*I_1h) + lamda*d_lu**2/(E*I_1h) + d_lu**3/(3*E*I_2h))
    + c**2*d/(G*I_th)
values:
  rudder_horn.compliance_11: {symbol: K_11, unit: m/kN, given: compliance_11}
  rudder_horn.compliance_12: {symbol: K_12, unit: m/kN, given: compliance_12}
  rudder_horn.compliance_22: {symbol: K_22, unit: m/kN, given: compliance_22}
revisions:
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The horn with two supports is added.
example_inputs: {d: 4.2, d_lu: 2.9, c: 0.9, I_1h: 0.034, I_2h: 0.015, I_th: 0.0234}
examples:
  - title: none before 2016
    contract: 2016-06-30
    expect: {values: {rudder_horn.compliance_22: none}}
  - title: two supports
    contract: 2016-07-01
    expect: {values: {rudder_horn.compliance_11: 7.091755e-7, rudder_horn.compliance_12: 1.164008e-6, rudder_horn.compliance_22: 8.347129e-6}}
  - title: with the upper support at the root it is the single spring
    contract: 2027-01-01
    inputs: {d_lu: 4.2, I_2h: 0.021, I_th: 0.02336947}
    expect: {values: {rudder_horn.compliance_11: 0, rudder_horn.compliance_12: 0, rudder_horn.compliance_22: 9.275812e-6}}

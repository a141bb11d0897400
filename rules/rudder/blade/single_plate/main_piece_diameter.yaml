id: rudder.single_plate_main_piece_diameter
title: {en: Main piece of a single plate, ja: 単板舵の舵心材}
clause: {IACS UR S10: "5.4.1"}
borrowed_by: [C, CS]
note: The main piece is taken to need the lower stock's diameter, or more where the blade is bent more than the stock.
symbols:
  d_u: rudder.stock_upper_diameter in mm
  d_l: rudder.stock_lower_diameter in mm
  T_R: rudder.torque in N*m
  M: rudder.greatest_blade_moment in N*m
  K_S: rudder.stock_material_factor
  K_m: main_piece_material_factor
  hard_over: rudder.hard_over_factor
let:
  # Frequent hard-over steering raises the main piece's section modulus.
  increase: hard_over if frequent_hard_over else 1
  d: Max(d_l, d_u*(1 + 4/3*(M/T_R)**2)**(1/6))*(increase*K_m/K_S)**(1/3)
cases: {ahead: {}, astern: {}}
applies_to:
  - {if: given(profile) and profile == "single_plate", otherwise: The blade is not a single plate.}
value: {symbol: d, unit: mm}
check: {actual: main_piece_diameter, at_least: d, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {profile: single_plate, d_u: 110, d_l: 150, T_R: 20000, M: 30000, K_S: 1, K_m: 1,
  main_piece_diameter: 150}
examples:
  - title: as the stock and at the limit
    contract: 2027-01-01
    expect: {status: pass, limit: 150}
  - title: bent more than the stock
    contract: 2027-01-01
    inputs: {M: 60000}
    expect: {status: fail, limit: 168.6747}
  - title: of a weaker steel than the stock
    contract: 2027-01-01
    inputs: {K_S: 0.8, K_m: 1.1}
    expect: {status: fail, limit: 166.7985}
  - title: frequent hard-over steering
    contract: 2027-01-01
    inputs: {frequent_hard_over: true}
    expect: {status: fail, limit: 154.842}
  - title: a double plate
    contract: 2027-01-01
    inputs: {profile: naca}
    expect: {status: not-applicable}

id: rudder_horn.equivalent_stress
also_for: [rudder_horn_section]
title: {en: Horn equivalent stress, ja: ラダーホーンの等価応力}
clause: {C-former: "2.2.5-1(3)", C: "11.5.1.5-1(3)", IACS UR S10: "9.2.1"}
printed_in: [2016-rule-34-2]
symbols:
  M: .bending_moment in N*m
  B: .shear_force in N
  T_h: .torque in N*m
  Z_x: section_modulus in cm3
  A_h: shear_area in mm2
  K_rh: rudder_horn.material_factor
let:
  A_outer: outer_area
  A_inner: inner_area
  t_h: plate_thickness
  sigma_b: M/Z_x
  tau: B/A_h
  tau_t:
    - {if: not solid, then: 1000*T_h/(2*A_t*t_h)}
    - else: manual("The torsional stress of a solid horn is for the Society to accept.", "torsional_stress")
  sigma_e: sqrt(sigma_b**2 + 3*(tau**2 + tau_t**2))
value: {symbol: sigma_e, unit: N/mm2}
values:
  rudder_horn.stress_from_torque: {symbol: tau_t, unit: N/mm2, given: torsional_stress}
check: {actual: sigma_e, at_most: 120/K_rh, unit: N/mm2}
revisions:
  - effective: {before: 2027-01-01}
    applies: true
    note: The area that the horn encloses is read as the area within the wall's outer face.
    symbols: {n: rudder_horn.supports, reading: rudder_horn.torsion_area_reading}
    let:
      # For two supports the Guidance speaks of the wall's mean area.
      A_t: (A_outer + A_inner)/2 if n == "2" and reading == "mean" else A_outer
  - amendment: s10-rev8
    effective: {from: 2027-01-01}
    applies: contract_date >= date("2027-01-01")
    change: The torsion area is the mean of the areas within the wall's outer and inner faces.
    note: ""
    let: {A_t: (A_outer + A_inner)/2}
example_inputs: {rudder_horn.supports: 1, M: 6720000, B: 1600000, T_h: 1760000, Z_x: 62500, A_h: 110000, K_rh: 1, plate_thickness: 42, outer_area: 830000, inner_area: 660000}
examples:
  - title: the outer area on the day before Rev.8
    contract: 2026-12-31
    inputs: {inner_area: ~}
    expect: {status: pass, limit: 120, actual: 118.773, clause: "11.5.1.5-1(3)"}
  - title: with two supports it can be read both ways
    contract: 2026-12-31
    inputs: {rudder_horn.supports: 2}
    expect: {status: uncertain}
  - title: read as the outer area
    contract: 2026-12-31
    inputs: {rudder_horn.supports: 2, torsion_area_reading: outer}
    expect: {status: pass, actual: 118.773}
  - title: read as the mean of outer and inner
    contract: 2026-12-31
    inputs: {rudder_horn.supports: 2, torsion_area_reading: mean}
    expect: {status: fail, actual: 120.6985}
  - title: the mean area from Rev.8
    contract: 2027-01-01
    expect: {status: fail, actual: 120.6985}
  - title: Rev.8 reaches the former Part C
    contract: 2027-01-01
    inputs: {ship.former_part_c: true}
    expect: {status: fail, actual: 120.6985, clause: "2.2.5-1(3)"}
  - title: Rev.8 needs the inner area
    contract: 2027-01-01
    inputs: {inner_area: ~}
    expect: {status: missing, missing: [inner_area]}
  - title: exactly at the limit of a stronger steel
    contract: 2016-06-30
    inputs: {M: 10000000, B: 0, T_h: 0, K_rh: 0.75}
    expect: {status: pass, limit: 160, actual: 160}
  - title: an outline before Rev.8
    contract: 2024-07-01
    inputs: {outline: [[0, 0, 40], [1500, 0, 50], [1500, 600, 40], [0, 600, 60]], outer_area: ~, inner_area: ~, plate_thickness: ~, Z_x: ~, A_h: ~, M: 3000000}
    expect: {actual: 104.2802}
  - title: a further section by its outline
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {outline: [[0, 0, 40], [1500, 0, 50], [1500, 600, 40], [0, 600, 60]], outer_area: ~, inner_area: ~, plate_thickness: ~, Z_x: ~, A_h: ~, M: 3000000}
    expect: {actual: 106.2413}
  - title: an outline that crosses itself
    contract: 2027-01-01
    inputs: {outline: [[0, 0, 40], [1500, 600, 40], [1500, 0, 40], [0, 600, 40]], outer_area: ~, inner_area: ~, plate_thickness: ~, Z_x: ~, A_h: ~, M: 3000000}
    expect: {status: manual, missing: [outline, torsional_stress]}
  - title: a solid section
    contract: 2027-01-01
    inputs: {solid: true, plate_thickness: ~, inner_area: ~}
    expect: {status: manual, missing: [torsional_stress]}
  - title: a solid section with its torsional stress
    contract: 2027-01-01
    inputs: {solid: true, torsional_stress: 12, plate_thickness: ~, inner_area: ~}
    expect: {status: pass, actual: 112.3711, value: 112.3711, given: [torsional_stress]}
  - title: a hollow section whose stated torsional stress is above the formula's
    contract: 2026-12-31
    inputs: {torsional_stress: 40}
    expect: {status: fail, actual: 130.3659}
  - title: a lower one does not replace it
    contract: 2026-12-31
    inputs: {torsional_stress: 12}
    expect: {actual: 118.773}
  - title: a lower one that alone passes
    contract: 2027-01-01
    inputs: {torsional_stress: 12}
    expect: {status: manual, missing: [torsional_stress, own_section_analysis]}
  - title: from the designer's own analysis
    contract: 2027-01-01
    inputs: {torsional_stress: 12, own_section_analysis: true}
    expect: {status: pass, actual: 112.3711, value: 112.3711}
  - title: the text of Part CS is not held
    contract: 2027-01-01
    book: CS
    expect: {status: manual}

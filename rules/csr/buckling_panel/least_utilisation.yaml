id: buckling_panel.least_utilisation
title: {en: Utilisation of a plate that does not buckle, ja: 座屈しない板の使用係数}
origin: hullrules
books: [CSR]
let:
  # This is a lower bound, so what is not stated counts at its most favourable. 700 is the most that the input takes.
  sigma_x: average_stress if given(average_stress) else 0
  sigma_y: transverse_load/plate_thickness if given(transverse_load) and given(plate_thickness) else 0
  R_eH: plate_yield_stress if given(plate_yield_stress) else 700
  # Buckling can only lower the compressive stress that a plate takes from its yield stress.
  eta_Y: Max(sigma_x, sigma_y)/R_eH
  eta_plate: Max(plate_utilisation, eta_Y)
value: {symbol: eta_Y}
values:
  buckling_panel.bounded_plate_utilisation: {symbol: eta_plate, given: plate_utilisation}
revisions:
  - {effective: {}, applies: true}
example_inputs: {average_stress: 141, transverse_load: 940, plate_thickness: 10, plate_yield_stress: 235}
examples:
  - title: along the stiffeners
    contract: 2022-07-01
    inputs: {plate_utilisation: 0.5}
    expect: {value: 0.6, values: {buckling_panel.bounded_plate_utilisation: 0.6}}
  - title: across them
    contract: 2022-06-30
    inputs: {average_stress: ~, plate_utilisation: 0.5}
    expect: {value: 0.4, values: {buckling_panel.bounded_plate_utilisation: 0.5}}
  - {title: no steel is stated, contract: 2022-07-01, inputs: {plate_yield_stress: ~}, expect: {value: 0.2014286}}
  - {title: no stress is known, contract: 2022-07-01, inputs: {average_stress: ~, plate_thickness: ~}, expect: {value: 0}}

id: buckling_panel.plate_capacity
title: {en: Buckling capacity of the plating, ja: 板部材の耐荷力}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.2}
printed_in: [2022-csr-30-2]
symbols:
  eta_all: buckling_panel.utilisation_limit
let:
  is_beyond_yield: >-
    given(plate_yield_stress) and (given(average_stress) and average_stress > plate_yield_stress
    or given(transverse_load) and given(plate_thickness) and transverse_load/plate_thickness > plate_yield_stress)
valid_for:
  - if: given(plate_utilisation) or not is_beyond_yield
    otherwise: The plate's stress is beyond yield, and its capacity is not held. State the utilisation that you found.
    answer: [plate_utilisation]
  - if: given(plate_utilisation) or is_beyond_yield
    otherwise: Of the plate's capacity only the correction factors are held. State the utilisation that you found.
    answer: [plate_utilisation, verified]
check: {actual: plate_utilisation, at_most: eta_all}
revisions:
  - {effective: {}, applies: true}
example_inputs: {eta_all: 0.8}
examples:
  - title: not stated
    contract: 2022-07-01
    expect: {status: manual, missing: [plate_capacity_verified, plate_utilisation]}
  - title: exactly at the limit
    contract: 2022-06-30
    inputs: {plate_utilisation: 0.8}
    expect: {status: pass, limit: 0.8, actual: 0.8}
  - {title: over it, contract: 2022-07-01, inputs: {plate_utilisation: 0.81}, expect: {status: fail}}
  - title: verified at yield
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, plate_yield_stress: 235, average_stress: 235, transverse_load: 2350,
             plate_thickness: 10}
    expect: {status: pass}
  - title: verified beyond yield
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, plate_yield_stress: 235, average_stress: 236}
    expect: {status: manual, missing: [plate_utilisation]}
  - title: verified beyond yield across the stiffeners
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, plate_yield_stress: 235, transverse_load: 2360, plate_thickness: 10}
    expect: {status: manual, missing: [plate_utilisation]}

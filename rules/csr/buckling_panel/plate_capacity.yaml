id: buckling_panel.plate_capacity
title: {en: Buckling capacity of the plating, ja: 板部材の耐荷力}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.2}
printed_in: [2022-csr-30-2]
symbols:
  eta_plate: buckling_panel.bounded_plate_utilisation
  eta_Y: buckling_panel.least_utilisation
  eta_all: buckling_panel.utilisation_limit
valid_for:
  - if: given(plate_utilisation) or eta_Y <= (eta_all if given(allowable_utilisation) else 1)
    otherwise: Even with no buckling, the plate's stress is more than its steel and the allowable utilisation permit.
    answer: [plate_utilisation, average_stress, transverse_load, plate_yield_stress]
  - if: given(plate_utilisation)
    otherwise: Of the plate's capacity only the correction factors are held. State the utilisation that you found.
    answer: [plate_utilisation, verified]
check: {actual: eta_plate, at_most: eta_all}
revisions:
  - {effective: {}, applies: true}
example_inputs: {allowable_utilisation: 0.8}
examples:
  - title: not stated
    contract: 2022-07-01
    expect: {status: manual, missing: [plate_capacity_verified, plate_utilisation]}
  - title: exactly at the limit
    contract: 2022-06-30
    inputs: {plate_utilisation: 0.8}
    expect: {status: pass, limit: 0.8, actual: 0.8}
  - {title: over it, contract: 2022-07-01, inputs: {plate_utilisation: 0.81}, expect: {status: fail}}
  - title: verified, with a stress at the limit
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, eta_Y: 0.8}
    expect: {status: pass}
  - title: verified, with a stress over it
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, eta_Y: 0.81}
    expect: {status: manual}
  - title: verified at yield, with no limit stated
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, eta_Y: 1, allowable_utilisation: ~}
    expect: {status: pass}
  - title: not stated, with a stress at the limit
    contract: 2022-07-01
    inputs: {eta_Y: 0.8}
    expect: {status: manual, missing: [plate_capacity_verified, plate_utilisation]}
  - title: verified beyond yield
    contract: 2022-07-01
    inputs: {plate_capacity_verified: true, eta_Y: 1.01, allowable_utilisation: ~}
    expect: {status: manual}

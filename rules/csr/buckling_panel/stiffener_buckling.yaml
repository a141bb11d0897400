id: buckling_panel.stiffener_buckling
title: {en: Ultimate buckling strength of a stiffener, ja: 防撓材の座屈・最終強度}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.3.4}
printed_in: [2022-csr-30-2]
symbols:
  sigma_a: axial_stress in N/mm2
  sigma_w_SI: buckling_panel.warping_stress in N/mm2
  R_eH_S: stiffener.yield_stress in N/mm2
  S: safety_factor
  eta_all: allowable_utilisation
applies_to:
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
cases:
  stiffener_induced: {sigma_b: stiffener_bending_stress, sigma_w: sigma_w_SI, R_eH: R_eH_S}
  plate_induced: {sigma_b: plate_bending_stress, sigma_w: 0, R_eH: plate_yield_stress}
let:
  gamma: 1/eta_all
check: {actual: (gamma*sigma_a + sigma_b + sigma_w)/R_eH*S, at_most: 1}
note: The interaction formula is worked out at γ = 1/η_all; up to 1 there, the utilisation 1/γ_c is within η_all.
revisions:
  - {effective: {}, applies: true}
example_inputs: {stiffening: fixed_ends, sigma_a: 180, sigma_w_SI: 20, R_eH_S: 355, S: 1.1, eta_all: 0.8,
                 stiffener_bending_stress: 70, plate_bending_stress: 25, plate_yield_stress: 315}
examples:
  - {title: the stiffener governs, contract: 2022-06-30, expect: {status: pass, limit: 1, actual: 0.9760563}}
  - title: the plate governs
    contract: 2022-07-01
    inputs: {plate_yield_stress: 235}
    expect: {status: fail, limit: 1, actual: 1.170213}
  - title: exactly at the limit
    contract: 2022-07-01
    inputs: {S: 1, stiffener_bending_stress: 110}
    expect: {status: pass, limit: 1, actual: 1}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {status: not-applicable}}

id: buckling_panel.stiffener_buckling
title: {en: Ultimate buckling strength of a stiffener, ja: 防撓材の座屈・最終強度}
clause: {CSR: Pt 1 Ch 8 Sec 5 2.3.4}
symbols:
  sigma_a: axial_stress in N/mm2
  sigma_w_SI: buckling_panel.warping_stress in N/mm2
  r_ET: buckling_panel.torsional_ratio
  R_eH_S: stiffener.yield_stress in N/mm2
  S: safety_factor
  eta_all: buckling_panel.utilisation_limit
applies_to:
  - {if: 'stiffening in ("fixed_ends", "other_ends")', otherwise: The panel has no stiffeners.}
  - if: sigma_a > 0 or sigma_a + sigma_b > 0
    otherwise: The stiffener is in tension, and bending brings no part of it into compression.
cases:
  stiffener_induced: {sigma_b: stiffener_bending_stress, sigma_w: sigma_w_SI, R_eH: R_eH_S}
  plate_induced: {sigma_b: plate_bending_stress, sigma_w: 0, R_eH: plate_yield_stress}
let:
  # Compression is worst at the greatest multiplier, and tension at the least.
  gamma:
    - {if: sigma_a >= 0, then: 1/eta_all}
    - {if: tension_reading == "design_load", then: 1}
    - {else: 0}
  without_twist: (gamma*sigma_a + sigma_b)/R_eH*S
  interaction:
    - {if: case == "stiffener_induced" and r_ET >= 1, then: 1 + r_ET}
    # σ_w can only add to it.
    - {if: lacks_sigma_w and without_twist > 1, then: without_twist}
    - {else: without_twist + sigma_w/R_eH*S}
check: {actual: interaction, at_most: 1}
note: >-
  The interaction formula is worked out at the worst multiplier γ up to 1/η_all. Once γ σ_a reaches σ_ET the stiffener
  has buckled in torsion and σ_w has no bound; the figure shown is then 1 + γ σ_a/σ_ET.
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    let: {lacks_sigma_w: false}
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: The L3 profile is removed.
    symbols: {profile: stiffener.profile}
    let: {lacks_sigma_w: given(profile) and profile == "l3"}
example_inputs: {stiffening: fixed_ends, sigma_a: 180, sigma_w_SI: 20, r_ET: 0.99, R_eH_S: 355, S: 1.1, eta_all: 0.8,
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
  - {title: just buckled in torsion, contract: 2022-07-01, inputs: {r_ET: 1}, expect: {status: fail, actual: 2}}
  - title: buckled in torsion, but the plate is worse
    contract: 2022-07-01
    inputs: {r_ET: 1.2, plate_bending_stress: 500}
    expect: {status: fail, actual: 2.531746}
  - title: slight compression against a stretched plate
    contract: 2022-07-01
    inputs: {sigma_a: 0.5, stiffener_bending_stress: -1, plate_bending_stress: 0}
    expect: {status: pass, actual: 0.06080986}
  - title: tension offsets bending once
    contract: 2022-07-01
    inputs: {sigma_a: -100, sigma_w_SI: 0, r_ET: 0, stiffener_bending_stress: 430, tension_reading: design_load}
    expect: {status: fail, actual: 1.022535}
  - title: tension offsets nothing
    contract: 2022-07-01
    inputs: {sigma_a: -100, sigma_w_SI: 0, r_ET: 0, stiffener_bending_stress: 100.5, tension_reading: no_load}
    expect: {status: pass, actual: 0.3114085}
  - title: the readings disagree
    contract: 2022-07-01
    inputs: {sigma_a: -100, sigma_w_SI: 0, r_ET: 0, stiffener_bending_stress: 400}
    expect: {status: uncertain}
  - title: tension all over
    contract: 2022-07-01
    inputs: {sigma_a: -70, sigma_w_SI: 0, r_ET: 0}
    expect: {status: not-applicable}
  - title: no stress
    contract: 2022-07-01
    inputs: {sigma_a: 0, stiffener_bending_stress: 0, plate_bending_stress: 0}
    expect: {status: not-applicable}
  - {title: unstiffened, contract: 2022-07-01, inputs: {stiffening: unstiffened}, expect: {status: not-applicable}}
  - title: an L3 profile that fails with no twisting
    contract: 2022-07-01
    inputs: {profile: l3, sigma_w_SI: ~, stiffener_bending_stress: 100, stiffener_buckling_verified: true}
    expect: {status: fail, actual: 1.007042}
  - title: an L3 profile at the limit with no twisting
    contract: 2022-07-01
    inputs: {profile: l3, S: 1, stiffener_bending_stress: 130}
    expect: {status: fail, actual: 1.056338}
  - title: an angle that fails with no twisting
    contract: 2022-07-01
    inputs: {profile: angle, stiffener_bending_stress: 100}
    expect: {status: fail, actual: 1.069014}

id: csr_hatch_cover.von_mises_stress
title: {en: Von Mises stress in the shell elements, ja: シェル要素のミーゼス応力}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.6.2}
symbols:
  sigma_a_sea: csr_hatch_cover.allowable_stress_sea in N/mm2
  sigma_a_dynamic: csr_hatch_cover.allowable_stress_dynamic in N/mm2
  sigma_a_static: csr_hatch_cover.allowable_stress_static in N/mm2
  R_eH: yield_stress in N/mm2
  R_eH_S: stiffener.yield_stress in N/mm2
  profile: stiffener.profile
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
  - {if: case == "sea" or other_loads, otherwise: The cover carries no load but the external pressure.}
cases:
  sea: {sigma_x: stress_x_sea, sigma_y: stress_y_sea, tau_xy: shear_xy_sea, own: sigma_a_sea}
  dynamic: {sigma_x: stress_x_dynamic, sigma_y: stress_y_dynamic, tau_xy: shear_xy_dynamic, own: sigma_a_dynamic}
  static: {sigma_x: stress_x_static, sigma_y: stress_y_static, tau_xy: shear_xy_static, own: sigma_a_static}
let:
  sigma_vm: sqrt(sigma_x**2 - sigma_x*sigma_y + sigma_y**2 + 3*tau_xy**2)
  shell_stiffeners: given(worst_shell_in_stiffener) or not beam_elements or given(profile) and profile == "u_type"
  sigma_a:
    - {if: not given(R_eH_S) and not given(worst_shell_in_stiffener) and sigma_vm > own, then: own}
    # With several load cases, the worst element of another may lie in the cover's own steel.
    - if: shell_stiffeners and (R_eH_S < R_eH or R_eH_S > R_eH and not other_loads) and worst_shell_in_stiffener
      then: own*R_eH_S/R_eH
    - {else: own}
check: {actual: sigma_vm, at_most: sigma_a, unit: N/mm2}
revisions:
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: All shell elements are checked by their von Mises stress.
example_inputs: {analysis: finite_element, other_loads: true, yield_stress: 315, stress_x_sea: 210, stress_y_sea: -40,
                 shear_xy_sea: 45, stress_x_dynamic: 200, stress_y_dynamic: 60, shear_xy_dynamic: 30,
                 stress_x_static: 150, stress_y_static: 0, shear_xy_static: 0, beam_elements: true, profile: angle,
                 R_eH_S: 235}
examples:
  - {title: external pressure governs, contract: 2022-07-01, expect: {status: pass, limit: 252, actual: 245.3059}}
  - title: cargo governs
    contract: 2022-07-01
    inputs: {shear_xy_dynamic: 140}
    expect: {status: fail, limit: 283.5, actual: 300.6659}
  - {title: no cargo, contract: 2022-07-01, inputs: {shear_xy_dynamic: 140, other_loads: false}, expect: {status: pass}}
  - title: exactly at the static limit
    contract: 2022-07-01
    inputs: {stress_x_static: 226.8}
    expect: {status: pass, limit: 226.8, actual: 226.8}
  - title: shell stiffeners of weaker steel, where the element lies is not said
    contract: 2022-07-01
    inputs: {beam_elements: false}
    expect: {status: missing, missing: [worst_shell_in_stiffener]}
  - {title: troughs are always shells, contract: 2022-07-01, inputs: {profile: u_type}, expect: {status: missing}}
  - title: the element lies in a stiffener
    contract: 2022-07-01
    inputs: {worst_shell_in_stiffener: true}
    expect: {status: fail, limit: 188, actual: 245.3059}
  - title: in a stiffener, and past the cover's limit too
    contract: 2022-07-01
    inputs: {worst_shell_in_stiffener: true, shear_xy_dynamic: 140}
    expect: {status: fail, limit: 211.5, actual: 300.6659}
  - title: the element lies in the plating
    contract: 2022-07-01
    inputs: {beam_elements: false, worst_shell_in_stiffener: false}
    expect: {status: pass, limit: 252}
  - title: stronger stiffeners gain nothing with several load cases
    contract: 2022-07-01
    inputs: {worst_shell_in_stiffener: true, R_eH_S: 355}
    expect: {status: pass, limit: 252}
  - title: with one load case they do
    contract: 2022-07-01
    inputs: {worst_shell_in_stiffener: true, R_eH_S: 355, other_loads: false}
    expect: {status: pass, limit: 284}
  - title: exactly at the limit, with no stiffener described
    contract: 2022-07-01
    inputs: {beam_elements: false, R_eH_S: ~, other_loads: false, stress_x_sea: 252, stress_y_sea: 0, shear_xy_sea: 0}
    expect: {status: missing}
  - title: too much for any stiffener
    contract: 2022-07-01
    inputs: {beam_elements: false, R_eH_S: ~, shear_xy_dynamic: 140}
    expect: {status: fail, limit: 283.5}
  - title: the stiffener's steel is needed
    contract: 2022-07-01
    inputs: {worst_shell_in_stiffener: true, R_eH_S: ~, other_loads: false, stress_x_sea: 252, stress_y_sea: 0,
             shear_xy_sea: 0}
    expect: {status: missing}
  - {title: an earlier ship, contract: 2022-06-30, expect: {status: not-applicable}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}

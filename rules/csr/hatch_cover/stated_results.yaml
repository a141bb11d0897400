# Outside CSR no edition is chosen, so each figure is compared with the more lenient of the two texts.
id: csr_hatch_cover.stated_results
title: {en: Stated stresses and utilisations of a cover outside CSR, ja: CSR 非適用船のハッチカバーの入力された応力及び座屈使用係数}
origin: hullrules
books: [C, CS]
symbols:
  sigma_a_sea: csr_hatch_cover.allowable_stress_sea in N/mm2
  sigma_a_dynamic: csr_hatch_cover.allowable_stress_dynamic in N/mm2
  sigma_a_static: csr_hatch_cover.allowable_stress_static in N/mm2
applies_to:
  - {if: not under_CSR, otherwise: The ship is under Part CSR-B&T.}
  - {if: ratio > 0, otherwise: No stress or utilisation is stated.}
cases:
  sea:
    sigma_a: sigma_a_sea
    eta_all: 0.80
    girder: Abs(girder_stress_sea)/sigma_a if given(girder_stress_sea) else 0
    rod: Abs(axial_stress_sea)/sigma_a if given(axial_stress_sea) else 0
    shell: >-
      sqrt(stress_x_sea**2 - stress_x_sea*stress_y_sea + stress_y_sea**2 + 3*shear_xy_sea**2)/sigma_a
      if given(stress_x_sea) else 0
    eta_plate: plate_utilisation_sea if given(plate_utilisation_sea) else 0
    eta_stiffener: stiffener_utilisation_sea if given(stiffener_utilisation_sea) else 0
    eta_web: web_utilisation_sea if given(web_utilisation_sea) else 0
  dynamic:
    sigma_a: sigma_a_dynamic
    eta_all: 0.90
    girder: Abs(girder_stress_dynamic)/sigma_a if given(girder_stress_dynamic) else 0
    rod: Abs(axial_stress_dynamic)/sigma_a if given(axial_stress_dynamic) else 0
    shell: >-
      sqrt(stress_x_dynamic**2 - stress_x_dynamic*stress_y_dynamic + stress_y_dynamic**2 + 3*shear_xy_dynamic**2)/sigma_a
      if given(stress_x_dynamic) else 0
    eta_plate: plate_utilisation_dynamic if given(plate_utilisation_dynamic) else 0
    eta_stiffener: stiffener_utilisation_dynamic if given(stiffener_utilisation_dynamic) else 0
    eta_web: web_utilisation_dynamic if given(web_utilisation_dynamic) else 0
  static:
    sigma_a: sigma_a_static
    eta_all: 0.72
    girder: Abs(girder_stress_static)/sigma_a if given(girder_stress_static) else 0
    rod: Abs(axial_stress_static)/sigma_a if given(axial_stress_static) else 0
    shell: >-
      sqrt(stress_x_static**2 - stress_x_static*stress_y_static + stress_y_static**2 + 3*shear_xy_static**2)/sigma_a
      if given(stress_x_static) else 0
    eta_plate: plate_utilisation_static if given(plate_utilisation_static) else 0
    eta_stiffener: stiffener_utilisation_static if given(stiffener_utilisation_static) else 0
    eta_web: web_utilisation_static if given(web_utilisation_static) else 0
let:
  ratio: Max(girder, rod, shell, Max(eta_plate, eta_stiffener, eta_web)/eta_all)
check: {actual: ratio, at_most: 1}
note: The figure is the greatest ratio of a stated stress or utilisation to its limit in the CSR text.
revisions:
  - {effective: {}, applies: true}
example_inputs: {ship.ship_type: ore_carrier, yield_stress: 315}
examples:
  - {title: nothing is stated, contract: 2021-03-01, expect: {status: not-applicable}}
  - title: a ship under CSR
    contract: 2021-03-01
    inputs: {ship.ship_type: bulk_carrier, axial_stress_sea: 900}
    expect: {status: not-applicable}
  - {title: at the limit, contract: 2021-03-01, inputs: {web_utilisation_sea: 0.8}, expect: {status: pass, actual: 1}}
  - title: girder, sea
    contract: 2021-03-01
    inputs: {girder_stress_sea: -200}
    expect: {status: pass, actual: 0.7936508}
  - title: rod, sea
    contract: 2021-03-01
    inputs: {axial_stress_sea: -300}
    expect: {status: manual, actual: 1.190476}
  - title: shell, sea
    contract: 2021-03-01
    inputs: {stress_x_sea: 210, stress_y_sea: -40, shear_xy_sea: 45}
    expect: {status: pass, actual: 0.9734362}
  - title: buckling, sea
    contract: 2021-03-01
    inputs: {plate_utilisation_sea: 0.5, stiffener_utilisation_sea: 0.85, web_utilisation_sea: 0.4}
    expect: {status: manual, actual: 1.0625}
  - title: girder, dynamic
    contract: 2021-03-01
    inputs: {girder_stress_dynamic: -200}
    expect: {status: pass, actual: 0.7054674}
  - title: rod, dynamic
    contract: 2021-03-01
    inputs: {axial_stress_dynamic: -300}
    expect: {status: manual, actual: 1.058201}
  - title: shell, dynamic
    contract: 2021-03-01
    inputs: {stress_x_dynamic: 210, stress_y_dynamic: -40, shear_xy_dynamic: 45}
    expect: {status: pass, actual: 0.8652767}
  - title: buckling, dynamic
    contract: 2021-03-01
    inputs: {plate_utilisation_dynamic: 0.5, stiffener_utilisation_dynamic: 0.85, web_utilisation_dynamic: 0.4}
    expect: {status: pass, actual: 0.9444444}
  - title: girder, static
    contract: 2021-03-01
    inputs: {girder_stress_static: -200}
    expect: {status: pass, actual: 0.8818342}
  - title: rod, static
    contract: 2021-03-01
    inputs: {axial_stress_static: -300}
    expect: {status: manual, actual: 1.322751}
  - title: shell, static
    contract: 2021-03-01
    inputs: {stress_x_static: 210, stress_y_static: -40, shear_xy_static: 45}
    expect: {status: manual, actual: 1.081596}
  - title: buckling, static
    contract: 2021-03-01
    inputs: {plate_utilisation_static: 0.5, stiffener_utilisation_static: 0.85, web_utilisation_static: 0.4}
    expect: {status: manual, actual: 1.180556}

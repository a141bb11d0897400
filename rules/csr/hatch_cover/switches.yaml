id: csr_hatch_cover.switches
title: {en: Figures that a switch leaves out, ja: 評価から除外される入力値}
origin: hullrules
books: [CSR]
applies_to:
  - if: >-
      states_other_loads and given(other_loads) and not other_loads
      or states_axial_stress and given(beam_elements) and not beam_elements
      or states_web_stiffeners and given(web_stiffeners) and not web_stiffeners
      or states_found_stress and given(analysis) and analysis == "beam"
    otherwise: No switch leaves out a stated figure.
let:
  states_other_loads: >-
    given(pressure_dynamic) or given(pressure_static) or given(girder_stress_dynamic) or given(girder_stress_static)
    or given(girder_shear_dynamic) or given(girder_shear_static) or given(stress_x_dynamic) or given(stress_x_static)
    or given(stress_y_dynamic) or given(stress_y_static) or given(shear_xy_dynamic) or given(shear_xy_static)
    or given(axial_stress_dynamic) or given(axial_stress_static) or given(plate_utilisation_dynamic)
    or given(plate_utilisation_static) or given(stiffener_utilisation_dynamic) or given(stiffener_utilisation_static)
    or given(web_utilisation_dynamic) or given(web_utilisation_static)
  states_axial_stress: >-
    given(axial_stress_sea) or given(axial_stress_dynamic) or given(axial_stress_static)
  states_web_stiffeners: >-
    given(web_stiffener_height) or given(web_stiffener_thickness)
  states_found_stress: >-
    given(girder_stress_sea) or given(girder_stress_dynamic) or given(girder_stress_static) or given(girder_shear_sea)
    or given(girder_shear_dynamic) or given(girder_shear_static)
check:
  answer: figures_left_out
  requirement: >-
    Figures are stated that other_loads, beam_elements, web_stiffeners or a beam analysis leave out of the checks. They
    are listed as unread. Correct the switch, remove the figures, or confirm that they are not this cover's.
revisions:
  - {effective: {}, applies: true}
examples:
  - title: the switches are on
    contract: 2022-07-01
    inputs: {other_loads: true, beam_elements: true, web_stiffeners: true, analysis: grillage, axial_stress_static: 9,
             web_stiffener_height: 90, girder_stress_sea: 9}
    expect: {status: not-applicable}
  - title: no switch is stated
    contract: 2022-07-01
    inputs: {axial_stress_static: 9, web_stiffener_height: 90, girder_stress_sea: 9}
    expect: {status: not-applicable}
  - title: nothing is left out
    contract: 2022-06-30
    inputs: {other_loads: false, beam_elements: false, web_stiffeners: false, analysis: beam}
    expect: {status: not-applicable}
  - title: confirmed
    contract: 2022-07-01
    inputs: {other_loads: false, pressure_static: 9, figures_left_out: true}
    expect: {status: pass}
  - title: pressure_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, pressure_dynamic: 9}
    expect: {status: manual}
  - title: girder_stress_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, girder_stress_dynamic: 9}
    expect: {status: manual}
  - title: girder_shear_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, girder_shear_dynamic: 9}
    expect: {status: manual}
  - title: stress_x_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, stress_x_dynamic: 9}
    expect: {status: manual}
  - title: stress_y_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, stress_y_dynamic: 9}
    expect: {status: manual}
  - title: shear_xy_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, shear_xy_dynamic: 9}
    expect: {status: manual}
  - title: axial_stress_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, axial_stress_dynamic: 9}
    expect: {status: manual}
  - title: plate_utilisation_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, plate_utilisation_dynamic: 9}
    expect: {status: manual}
  - title: stiffener_utilisation_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, stiffener_utilisation_dynamic: 9}
    expect: {status: manual}
  - title: web_utilisation_dynamic
    contract: 2022-07-01
    inputs: {other_loads: false, web_utilisation_dynamic: 9}
    expect: {status: manual}
  - title: web_utilisation_static
    contract: 2022-07-01
    inputs: {other_loads: false, web_utilisation_static: 9}
    expect: {status: manual}
  - title: axial_stress_sea with no rods
    contract: 2022-07-01
    inputs: {beam_elements: false, axial_stress_sea: 9}
    expect: {status: manual}
  - title: axial_stress_static with no rods
    contract: 2022-07-01
    inputs: {beam_elements: false, axial_stress_static: 9}
    expect: {status: manual}
  - title: web_stiffener_height
    contract: 2022-07-01
    inputs: {web_stiffeners: false, web_stiffener_height: 9}
    expect: {status: manual}
  - title: web_stiffener_thickness
    contract: 2022-07-01
    inputs: {web_stiffeners: false, web_stiffener_thickness: 9}
    expect: {status: manual}
  - title: girder_stress_sea of a beam
    contract: 2022-07-01
    inputs: {analysis: beam, girder_stress_sea: 9}
    expect: {status: manual}
  - title: girder_stress_static of a beam
    contract: 2022-07-01
    inputs: {analysis: beam, girder_stress_static: 9}
    expect: {status: manual}
  - title: girder_shear_dynamic of a beam
    contract: 2022-07-01
    inputs: {analysis: beam, girder_shear_dynamic: 9}
    expect: {status: manual}
  - title: girder_shear_static of a beam
    contract: 2022-07-01
    inputs: {analysis: beam, girder_shear_static: 9}
    expect: {status: manual}

id: rudder_horn.section_geometry
also_for: [rudder_horn_section]
title: {en: Horn section from its outline, ja: 外形から求めたラダーホーンの断面性能}
origin: hullrules
books: [C, CS, inland]
let:
  I_x: outline_inertia(outline)/10**4
applies_to:
  - {if: given(outline), otherwise: The section has no outline.}
values:
  rudder_horn.outline_inertia: {symbol: I_x, unit: cm4}
  rudder_horn.outline_section_modulus: {symbol: section_modulus, unit: cm3}
  rudder_horn.outline_shear_area: {symbol: shear_area, unit: mm2}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: a box bends about its long axis
    contract: 2027-01-01
    inputs: {outline: [[0, 0, 40], [1500, 0, 40], [1500, 600, 40], [0, 600, 40]]}
    expect:
      values: {rudder_horn.outline_inertia: 1036138.7, rudder_horn.outline_section_modulus: 34537.96,
        rudder_horn.outline_shear_area: 44800}
  - title: no outline
    contract: 2027-01-01
    inputs: {section_modulus: 30000}
    expect: {values: {rudder_horn.outline_section_modulus: none}}

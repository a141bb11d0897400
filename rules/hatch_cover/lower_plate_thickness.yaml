id: hatch_cover.lower_plate_thickness
title: {en: Net thickness of the lower plate, ja: 二重張り構造の底板のネット板厚}
clause: {C-former: "20.2.5-2(3)"}
symbols:
  S: stiffener_spacing in m
  t: lower_plate_thickness in mm
  t_c: hatch_cover.corrosion_addition in mm
check: {actual: t - t_c, at_least: t_net, unit: mm}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    applies_to:
      - {if: construction == "double_skin", otherwise: The cover has no lower plate.}
      - {if: lower_plate_carries_load, otherwise: The lower plate is no strength member.}
    let: {t_net: "Max(6.5*S, 5)"}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The least thickness is 5 mm; 6.5 S is asked only under project cargo.
    clause: {C-former: "20.2.5-2(3), (5)"}
    applies_to:
      - {if: construction == "double_skin", otherwise: The cover has no lower plate.}
      - if: lower_plate_carries_load or project_cargo
        otherwise: The lower plate is no strength member and there is no project cargo.
    let:
      t_net:
        - {if: not project_cargo, then: 5}
        - {if: lower_plate_carries_load, then: "Max(6.5*S, 5)"}
        - {else: 6.5*S}
example_inputs: {construction: double_skin, lower_plate_carries_load: true, project_cargo: false, S: 0.9, t: 6.5,
  t_c: 1.5}
examples:
  - {title: wide spacing before 2016, contract: 2016-06-30, expect: {status: fail, limit: 5.85, actual: 5}}
  - title: close spacing before 2016
    contract: 2016-06-30
    inputs: {S: 0.6}
    expect: {status: pass, limit: 5, actual: 5}
  - title: no strength member before 2016
    contract: 2016-06-30
    inputs: {lower_plate_carries_load: false, project_cargo: true}
    expect: {status: not-applicable}
  - title: single skin before 2016
    contract: 2016-06-30
    inputs: {construction: single_skin, t: ~, lower_plate_carries_load: ~}
    expect: {status: not-applicable}
  - {title: wide spacing, contract: 2016-07-01, expect: {status: pass, limit: 5, actual: 5}}
  - title: project cargo
    contract: 2016-07-01
    inputs: {project_cargo: true}
    expect: {status: fail, limit: 5.85, actual: 5}
  - title: project cargo and close spacing
    contract: 2016-07-01
    inputs: {project_cargo: true, S: 0.6}
    expect: {status: pass, limit: 5, actual: 5}
  - title: project cargo on no strength member
    contract: 2016-07-01
    inputs: {lower_plate_carries_load: false, project_cargo: true, S: 0.6}
    expect: {status: pass, limit: 3.9, actual: 5}
  - title: no strength member
    contract: 2016-07-01
    inputs: {lower_plate_carries_load: false}
    expect: {status: not-applicable}
  - title: single skin
    contract: 2016-07-01
    inputs: {construction: single_skin, t: ~, lower_plate_carries_load: ~}
    expect: {status: not-applicable}

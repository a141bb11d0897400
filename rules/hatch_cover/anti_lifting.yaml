id: hatch_cover.anti_lifting
title: {en: Devices against lifting of a loaded cover, ja: 浮き上がり防止のための締付装置}
clause: {C-former: "20.2.10-2"}
printed_in: [2016-rule-34-2]
applies_to:
  - if: carries_containers or project_cargo or cargo_pressure > 0 or cargo_point_load > 0
    otherwise: No cargo is carried on the cover.
check:
  holds: anti_lifting_devices != "none"
  requirement: The cover is secured against lifting, unless the Society accepts that it is not.
revisions:
  - {effective: {}, applies: true}
example_inputs: {carries_containers: false, project_cargo: false, cargo_pressure: 0, cargo_point_load: 0,
  anti_lifting_devices: none}
examples:
  - {title: no cargo, contract: 2016-07-01, expect: {status: not-applicable}}
  - title: containers
    contract: 2016-06-30
    inputs: {carries_containers: true, anti_lifting_devices: fitted}
    expect: {status: pass}
  - title: project cargo
    contract: 2016-07-01
    inputs: {project_cargo: true, anti_lifting_devices: omission_accepted}
    expect: {status: pass}
  - {title: a uniform load, contract: 2016-07-01, inputs: {cargo_pressure: 0.5}, expect: {status: fail}}
  - {title: a point load, contract: 2016-07-01, inputs: {cargo_point_load: 0.5}, expect: {status: fail}}

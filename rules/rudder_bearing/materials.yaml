id: rudder_bearing.materials
title: {en: Materials of bush and sleeve, ja: ベアリングの材質}
clause: {C-former: "3.9.1, C3.9.1"}
applies_to:
  - {if: material != "lignum_vitae", otherwise: Nothing is asked of lignum vitae.}
check:
  answer: material_confirmed
  requirement: >-
    A synthetic bush is of an approved material, of Shore D hardness 60 to 70. A metal bush differs in material from its
    sleeve; white metal is oil-lubricated, and steel is stainless or wear-resistant and approved with that sleeve.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.10.2, C3.10.1"}
example_inputs: {material: synthetic}
examples:
  - title: not answered
    contract: 2016-06-30
    expect: {status: manual}
  - title: confirmed
    contract: 2016-07-01
    inputs: {material_confirmed: true}
    expect: {status: pass}
  - title: lignum vitae
    contract: 2016-07-01
    inputs: {material: lignum_vitae}
    expect: {status: not-applicable}

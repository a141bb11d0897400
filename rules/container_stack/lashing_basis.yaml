id: container_stack.lashing_basis
title: {en: Stack against that of the lashing calculation, ja: 貨物固縛の計算に使用した質量及び重心高さ}
clause: {C-former: "20.2.4(4)(b)"}
symbols:
  M: container_stack.total_mass in t
  z_G: container_stack.gravity_height in m
check:
  holds: M >= lashing_mass and z_G >= lashing_centre_height
  requirement: The stack is at least as heavy, and its centre at least as high, as in the lashing calculation.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The foot loads are compared in place of mass and height.
    repealed: true
example_inputs: {M: 90, z_G: 5, lashing_mass: 90, lashing_centre_height: 5}
examples:
  - {title: the same stack, contract: 2016-06-30, expect: {status: pass}}
  - {title: too light, contract: 2016-06-30, inputs: {M: 89}, expect: {status: fail}}
  - {title: too low, contract: 2016-06-30, inputs: {z_G: 4.9}, expect: {status: fail}}
  - {title: deleted, contract: 2016-07-01, expect: {status: not-applicable}}

id: container_stack.total_mass
title: {en: Mass and centre of gravity of a stack, ja: コンテナスタックの合計重量及び重心高さ}
clause: {C-former: "20.2.4(4)(a)"}
printed_in: [2016-rule-34-2]
let:
  M: mass
  z_G: centre_height
value: {symbol: M, unit: t}
values:
  container_stack.gravity_height: {symbol: z_G, unit: m}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: three tiers
    contract: 2016-07-01
    inputs: {containers: [[30, 1.3], [20, 3.9], [0.5, 6.5]]}
    expect: {value: 50.5, values: {container_stack.gravity_height: 2.381188}}
  - {title: a negative mass, contract: 2016-07-01, inputs: {containers: [[30, 1.3], [-5, 3.9]]}, expect: {value: none}}
  - title: given
    contract: 2016-06-30
    inputs: {mass: 90, centre_height: 5}
    expect: {value: 90, values: {container_stack.gravity_height: 5}}

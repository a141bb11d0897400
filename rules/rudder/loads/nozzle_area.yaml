id: rudder.nozzle_area
title: {en: Area of a steering nozzle, ja: ノズル型舵の面積}
clause: {C-former: "C3.1.1-2"}
printed_in: [2016-guidance-34-3]
symbols:
  h: nozzle_height in m
  b_1: nozzle_breadth_aft in m
  b_2: nozzle_breadth_forward in m
  h_fin: nozzle_fin_height in m
  a_sum: nozzle_fin_breadths in m
let:
  A: 2*h*(b_1 + b_2) + h_fin*a_sum
  A_f: 2*h*b_2
applies_to:
  - {if: blade_form == "nozzle", otherwise: The rudder is not a steering nozzle.}
value: {symbol: A, unit: m2}
values:
  rudder.nozzle_area_forward: {symbol: A_f, unit: m2}
reconstructed: true
revisions:
  - {effective: {}, applies: true}
example_inputs: {blade_form: nozzle, nozzle_height: 2.5, nozzle_breadth_aft: 0.7, nozzle_breadth_forward: 0.6,
  nozzle_fin_height: 2.2, nozzle_fin_breadths: 0.9}
examples:
  - {title: a nozzle with a fin, contract: 2020-01-01, expect: {value: 8.48, values: {rudder.nozzle_area_forward: 3}}}
  - {title: an ordinary blade, contract: 2020-01-01, inputs: {blade_form: ~}, expect: {value: none}}

id: rudder.stock_end_moment
title: {en: Bending moment at the stock's lower end, ja: 舵頭材の下端における曲げモーメント}
origin: hullrules
books: [C, CS]
symbols:
  M_b: rudder.neck_moment in N*m
  M_s: rudder.coupling_moment in N*m
  M_c: rudder.cone_bending_moment in N*m
let:
  # By statics M_s is at most M_b in type E and in a plain spade, so their stocks can be sized without it.
  M_coupling:
    - {if: 'type in ("A", "B", "D") or supported_by_trunk or given(coupling_moment)', then: M_s}
    - {else: M_b}
  M: Max(M_coupling, M_c) if given(cone_bending_moment) else M_coupling
cases: {ahead: {}, astern: {}}
value: {symbol: M, unit: N*m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {M_b: 300, M_s: 200, M_c: 400}
examples:
  - {title: type D, contract: 2020-01-01, inputs: {type: D}, expect: {value: 200}}
  - {title: a plain spade, contract: 2020-01-01, inputs: {type: C}, expect: {value: 300}}
  - {title: a trunk, contract: 2020-01-01, inputs: {type: C, supported_by_trunk: true}, expect: {value: 200}}
  - {title: stated at the coupling, contract: 2020-01-01, inputs: {type: E, coupling_moment: 200}, expect: {value: 200}}
  - {title: stated at the cone, contract: 2020-01-01, inputs: {type: D, cone_bending_moment: 400}, expect: {value: 400}}

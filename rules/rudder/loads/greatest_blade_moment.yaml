id: rudder.greatest_blade_moment
title: {en: Greatest bending moment in the blade, ja: 舵本体の最大曲げモーメント}
clause: {C-former: "C3.4.1", C: "C13.2.4.1", CS: "CS3.4.1", inland: "2.1.6", IACS UR S10: "3.2"}
printed_in: [2016-guidance-34-3, s10-rev7, s10-rev8]
symbols:
  M_R: rudder.blade_moment in N*m
  M_b: rudder.neck_moment in N*m
  M_s: rudder.coupling_moment in N*m
let:
  # The simplified M_R is that of one section. The upper pintle's M_b bends the blade too, and so does M_s at its top.
  # A given M_R is held against the other given moments, and in type A against the computed M_b as well.
  M_pintle: M_b if type == "A" or type == "E" and (given(neck_moment) or not given(blade_moment)) else 0
  M_top:
    - {if: given(coupling_moment) and not supported_by_trunk, then: M_s}
    - {if: 'type in ("B", "D") and not given(blade_moment)', then: M_s}
    - {else: 0}
  M_cutout: Max(Abs(M_R), M_pintle)
  M: Max(M_cutout, M_top)
cases: {ahead: {}, astern: {}}
value: {symbol: M, unit: N*m}
values:
  rudder.greatest_cutout_moment: {symbol: M_cutout, unit: N*m}
revisions:
  - {effective: {}, applies: true}
example_inputs: {M_R: 0.3, M_b: 0.9, M_s: 0.6}
examples:
  - title: type A
    contract: 2020-01-01
    inputs: {type: A}
    expect: {value: 0.9, values: {rudder.greatest_cutout_moment: 0.9}}
  - {title: type B, contract: 2020-01-01, inputs: {type: B}, expect: {value: 0.6}}
  - {title: type C, contract: 2020-01-01, inputs: {type: C, M_R: -0.3}, expect: {value: 0.3}}
  - title: type D
    contract: 2020-01-01
    inputs: {type: D}
    expect: {value: 0.6, values: {rudder.greatest_cutout_moment: 0.3}}
  - {title: type E, contract: 2020-01-01, inputs: {type: E}, expect: {value: 0.9}}
  - {title: type A with M_R given, contract: 2020-01-01, inputs: {type: A, blade_moment: 0.3}, expect: {value: 0.9}}
  - {title: type D with M_R given, contract: 2020-01-01, inputs: {type: D, blade_moment: 0.3}, expect: {value: 0.3}}
  - {title: type E with M_R given, contract: 2020-01-01, inputs: {type: E, blade_moment: 0.3}, expect: {value: 0.3}}
  - title: type E with M_R and M_b given
    contract: 2020-01-01
    inputs: {type: E, blade_moment: 0.3, neck_moment: 0.9}
    expect: {value: 0.9}
  - {title: a spade with M_s given, contract: 2020-01-01, inputs: {type: C, coupling_moment: 0.6}, expect: {value: 0.6}}
  - title: around a trunk the coupling is not at the top
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: true, coupling_moment: 0.6}
    expect: {value: 0.3}

id: rudder.greatest_blade_moment
title: {en: Greatest bending moment in the blade, ja: 舵本体の最大曲げモーメント}
origin: hullrules
books: [C, CS, inland]
symbols:
  M_R: rudder.blade_moment in N*m
  M_b: rudder.neck_moment in N*m
  M_s: rudder.coupling_moment in N*m
  Q_1: rudder.blade_shear in N
let:
  # The simplified M_R is that of one section. The blade's top carries M_s, which in type E is M_b.
  M:
    - {if: type == "A" or supported_by_trunk, then: M_R}
    - {if: type == "E" and given(coupling_moment), then: "Max(M_R, M_b, M_s)"}
    - {if: type == "E", then: "Max(M_R, M_b)"}
    - {if: type != "C" or given(coupling_moment), then: "Max(M_R, M_s)"}
    - {else: M_R}
  # The cut-out of type A runs from the upper pintle to the blade's top, and M_R acts below it.
  M_cutout: {by: type, table: {A: "Max(M_b, M_s)", "B, C, D": M_R, E: "Max(M_R, M_b)"}}
  Q_cutout: Abs(Q_1)
cases: {ahead: {}, astern: {}}
value: {symbol: M, unit: N*m}
values:
  rudder.greatest_cutout_moment: {symbol: M_cutout, unit: N*m, given: cutout_moment}
  rudder.greatest_cutout_shear: {symbol: Q_cutout, unit: N, given: cutout_shear}
revisions:
  - {effective: {}, applies: true}
example_inputs: {M_R: 0.3, M_b: 0.9, M_s: 0.6, Q_1: -7}
examples:
  - title: type A
    contract: 2020-01-01
    inputs: {type: A}
    expect: {value: 0.3, values: {rudder.greatest_cutout_moment: 0.9, rudder.greatest_cutout_shear: 7}}
  - title: type A on a soft horn
    contract: 2020-01-01
    inputs: {type: A, M_b: 0.1}
    expect: {values: {rudder.greatest_cutout_moment: 0.6}}
  - {title: type B, contract: 2020-01-01, inputs: {type: B}, expect: {value: 0.6}}
  - {title: type C, contract: 2020-01-01, inputs: {type: C}, expect: {value: 0.3}}
  - title: type D
    contract: 2020-01-01
    inputs: {type: D}
    expect: {value: 0.6, values: {rudder.greatest_cutout_moment: 0.3}}
  - title: type E
    contract: 2020-01-01
    inputs: {type: E, M_s: 1.2}
    expect: {value: 0.9, values: {rudder.greatest_cutout_moment: 0.9}}
  - {title: type E with M_s stated, contract: 2020-01-01, inputs: {type: E, M_s: 1.2, coupling_moment: 1.2}, expect: {value: 1.2}}
  - {title: a stated M_R leaves M_s in, contract: 2020-01-01, inputs: {type: D, blade_moment: 0.3}, expect: {value: 0.6}}
  - {title: a spade with M_s stated, contract: 2020-01-01, inputs: {type: C, coupling_moment: 0.6}, expect: {value: 0.6}}
  - title: around a trunk the coupling is not at the top
    contract: 2020-01-01
    inputs: {type: C, supported_by_trunk: true, coupling_moment: 0.6}
    expect: {value: 0.3}
  - title: the designer's own loads at the cut-out
    contract: 2020-01-01
    inputs: {type: A, cutout_moment: 0.2, cutout_shear: 5, own_load_analysis: true}
    expect: {values: {rudder.greatest_cutout_moment: 0.2, rudder.greatest_cutout_shear: 5}}

id: rudder.main_piece_plating_breadth
title: {en: Plating counted in the main piece, ja: 舵心材に算入する舵板の幅}
clause: {C-former: "3.6.3-2"}
printed_in: [2016-rule-34-2]
let:
  b: (0.2 if main_piece_webs == 2 else 0.16)*main_piece_length
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - if: type in ("B", "C")
    otherwise: With a cut-out the breadth is that of Fig. C3.6.3-1, which is not held; blade_details asks for it.
check: {actual: main_piece_plating_breadth, at_most: b, unit: m}
revisions:
  - effective: {}
    applies: true
example_inputs: {type: C, main_piece_length: 8, main_piece_plating_breadth: 1.6}
examples:
  - title: two webs, exactly at the limit
    contract: 2016-06-30
    inputs: {main_piece_webs: 2}
    expect: {status: pass, limit: 1.6}
  - title: one web
    contract: 2024-07-01
    inputs: {type: B, main_piece_webs: 1}
    expect: {status: fail, limit: 1.28}
  - title: a semi-spade
    contract: 2024-07-01
    inputs: {type: D}
    expect: {status: not-applicable}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}

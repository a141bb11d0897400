id: hatch_cover_support.pressure_factor
title: {en: Factor d on the permissible pressure, ja: 許容表面圧力の係数 d}
clause: {C-former: "20.2.11(3)(a)"}
printed_in: [2016-rule-34-2]
symbols:
  L_1: ship.rule_length_1 in m
cases:
  full: {d_min: 1.0}
  partial: {d_min: 2.0}
let:
  d: Max(Min(3.75 - 0.015*L_1, 3), d_min)
value: {symbol: d}
revisions:
  - {effective: {}, applies: true}
examples:
  - title: 40 m
    contract: 2016-07-01
    inputs: {L_1: 40}
    expect: {values: {hatch_cover_support.pressure_factor_full: 3, hatch_cover_support.pressure_factor_partial: 3}}
  - title: 100 m
    contract: 2016-07-01
    inputs: {L_1: 100}
    expect: {values: {hatch_cover_support.pressure_factor_full: 2.25,
      hatch_cover_support.pressure_factor_partial: 2.25}}
  - title: 150 m
    contract: 2016-07-01
    inputs: {L_1: 150}
    expect: {values: {hatch_cover_support.pressure_factor_full: 1.5, hatch_cover_support.pressure_factor_partial: 2}}
  - title: 260 m
    contract: 2016-07-01
    inputs: {L_1: 260}
    expect: {values: {hatch_cover_support.pressure_factor_full: 1, hatch_cover_support.pressure_factor_partial: 2}}

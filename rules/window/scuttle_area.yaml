id: window.scuttle_area
title: {en: Largest side scuttle, ja: 丸窓の面積}
clause: {C-former: "C23.5.1-1"}
applies_to:
  - {if: shape == "round", otherwise: It is a rectangular window.}
check:
  actual: area
  at_most: 0.16
  unit: m2
  waived: {if: treated_as_rectangular, reason: It is designed as a rectangular window.}
printed_in: [2016-guidance-34-2]
revisions:
  - {effective: {}, applies: true}
example_inputs: {shape: round, area: 0.16}
examples:
  - {title: at the limit, contract: 2014-04-01, expect: {status: pass, limit: 0.16}}
  - {title: larger, contract: 2014-04-01, inputs: {area: 0.17}, expect: {status: fail}}
  - title: larger and treated as a window
    contract: 2014-04-01
    inputs: {area: 0.17, treated_as_rectangular: true}
    expect: {status: pass}
  - {title: rectangular, contract: 2014-04-01, inputs: {shape: rectangular}, expect: {status: not-applicable}}

id: stiffener.flange_breadth
title: {en: Flange breadth of a stiffener, ja: アングル材，L2 材及び T 形鋼のフランジの全幅}
clause: {CSR: Pt 1 Ch 8 Sec 2 3.1.2}
symbols:
  h_w: web_height in mm
applies_to:
  - {if: 'profile in ("angle", "l2", "tee")', otherwise: "Only angles, L2 profiles and T-bars have a least flange breadth."}
check: {actual: flange_breadth, at_least: b_min, unit: mm}
revisions:
  - effective: {before: 2022-06-30}
    applies: true
    let: {b_min: 0.25*h_w}
  - amendment: 2022-csr-30-1
    effective: {from: 2022-06-30}
    applies: contract_date >= date("2022-01-01")
    change: The flange may be as narrow as 0.2 of the web depth, instead of 0.25.
    let: {b_min: 0.2*h_w}
example_inputs: {profile: angle, h_w: 302, flange_breadth: 60.4}
examples:
  - {title: the day before the cut-off, contract: 2021-12-31, expect: {status: fail, limit: 75.5}}
  - {title: exactly at the new limit, contract: 2022-01-01, expect: {status: pass, limit: 60.4}}
  - title: past the cut-off, but not yet in force
    contract: 2022-02-01
    as_of: 2022-06-29
    expect: {status: fail, limit: 75.5}
  - {title: T-bar, contract: 2022-07-01, inputs: {profile: tee, h_w: 450}, expect: {status: fail, limit: 90}}
  - {title: L2, contract: 2022-07-01, inputs: {profile: l2, h_w: 250}, expect: {status: pass, limit: 50}}
  - {title: L3, contract: 2021-12-31, inputs: {profile: l3}, expect: {status: not-applicable}}
  - {title: bulb, contract: 2022-07-01, inputs: {profile: bulb}, expect: {status: not-applicable}}
  - {title: before the common rules, contract: 2015-06-30, expect: {status: not-applicable}}

id: rudder.nominal_taper
title: {en: Taper that the cone's rounded dimensions stand for, ja: 丸めた寸法が表す円錐部のテーパ}
origin: hullrules
books: [C, CS]
symbols:
  d_0: cone_large_diameter in mm
  d_e: cone_small_diameter in mm
  l: cone_length in mm
let:
  l_c: cone_whole_length if given(cone_whole_length) else l
  drop: d_0 - d_e
  # A whole number beside a figure with decimals is exact. Of two whole numbers, one may be rounded.
  r_0: rounding(d_0)
  r_e: rounding(d_e)
  slack: r_0 + r_e if Max(r_0, r_e) < 0.5 else Min(r_0, r_e)
  c_stated: 1/12 if Abs(cone_taper - 1/12) <= rounding(cone_taper) else cone_taper
  is_dimensioned: given(d_0) and given(d_e) and given(l)
  fits: Abs(drop - c_stated*l_c) <= slack
  # 0 where they stand for no other taper than their own.
  c:
    - {if: given(cone_taper) and (not is_dimensioned or fits), then: c_stated}
    - {if: Abs(drop - l_c/8) <= slack, then: 1/8}
    - {if: Abs(drop - l_c/12) <= slack, then: 1/12}
    - {if: Abs(drop - l_c/20) <= slack, then: 1/20}
    - {else: 0}
value: {symbol: c}
revisions:
  - {effective: {}, applies: true}
example_inputs: {d_0: 500, d_e: 433.3, l: 800}
examples:
  - {title: 1:12 to a tenth of a millimetre, contract: 2027-01-01, expect: {value: 0.08333333}}
  - {title: more than its rounding away, contract: 2027-01-01, inputs: {d_e: 433.4}, expect: {value: 0}}
  - {title: both are rounded, contract: 2027-01-01, inputs: {d_0: 500.3, d_e: 433.7}, expect: {value: 0.08333333}}
  - {title: 1:12 to whole millimetres, contract: 2027-01-01, inputs: {d_e: 438, l: 750}, expect: {value: 0.08333333}}
  - {title: more than half a millimetre away, contract: 2027-01-01, inputs: {d_e: 434}, expect: {value: 0}}
  - {title: "1:8", contract: 2027-01-01, inputs: {d_e: 400, l: 804}, expect: {value: 0.125}}
  - {title: not 1:8, contract: 2027-01-01, inputs: {d_e: 399}, expect: {value: 0}}
  - {title: "1:20", contract: 2027-01-01, inputs: {d_e: 460, l: 810}, expect: {value: 0.05}}
  - {title: not 1:20, contract: 2027-01-01, inputs: {d_e: 461}, expect: {value: 0}}
  - {title: by the whole length, contract: 2027-01-01, inputs: {l: 700, cone_whole_length: 800}, expect: {value: 0.08333333}}
  - title: a stated taper within the rounding
    contract: 2027-01-01
    inputs: {cone_taper: "1:15", d_e: 440, l: 907.5}
    expect: {value: 0.06666667}
  - title: a stated taper that is flatter than the dimensions
    contract: 2027-01-01
    inputs: {cone_taper: "1:15", d_e: 439, l: 900}
    expect: {value: 0}
  - title: a stated taper that is steeper than the dimensions
    contract: 2027-01-01
    inputs: {cone_taper: "1:15", d_e: 441, l: 900}
    expect: {value: 0}
  - title: 1:12 as a decimal, with no dimensions
    contract: 2027-01-01
    inputs: {cone_taper: 0.0833, d_e: ~}
    expect: {value: 0.08333333}
  - title: a decimal that is not 1:12
    contract: 2027-01-01
    inputs: {cone_taper: 0.0834, d_0: ~}
    expect: {value: 0.0834}

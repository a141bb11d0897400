id: hatch_cover.stiffener_lateral_buckling
title: {en: Lateral buckling of hatch cover stiffeners, ja: 二次防撓材の面外座屈}
clause: {C-former: "20.2.5-6(3)(d)"}
printed_in: [2016-rule-34-2]
note: M_0, M_1 and Z_st for the lateral buckling of hatch cover stiffeners are inputs, as their text is not held.
symbols:
  sigma_F: yield_stress in N/mm2
  Z_st: stiffener_buckling_modulus in cm3
cases:
  wave:
    C_sf: 1.25
    sigma_a: stiffener_compression_wave
    M: stiffener_moment_wave
    has_moment: given(stiffener_moment_wave)
  other:
    C_sf: 1.10
    sigma_a: stiffener_compression_other
    M: stiffener_moment_other
    has_moment: given(stiffener_moment_other)
applies_to:
  - {if: sigma_a > 0 or has_moment and M > 0, otherwise: The stiffeners are neither compressed nor bent.}
let:
  sigma_b: M/Z_st
check: {actual: (sigma_a + sigma_b)/sigma_F*C_sf, at_most: "1"}
revisions:
  - {effective: {}, applies: true}
example_inputs: {sigma_F: 315, Z_st: 150, stiffener_compression_wave: 102, stiffener_moment_wave: 22500,
  stiffener_compression_other: 0}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 1, actual: 1}}
  - title: other loads
    contract: 2016-06-30
    inputs: {stiffener_compression_other: 0.5, stiffener_moment_other: 45000}
    expect: {status: fail, limit: 1, actual: 1.049365}
  - title: a moment without compression
    contract: 2016-07-01
    inputs: {stiffener_compression_wave: 0, stiffener_moment_wave: 45000}
    expect: {status: fail, limit: 1, actual: 1.190476}
  - title: a slight moment
    contract: 2016-07-01
    inputs: {stiffener_compression_wave: 0, stiffener_moment_wave: 0.5}
    expect: {status: pass}
  - title: slight compression
    contract: 2016-07-01
    inputs: {stiffener_compression_wave: 0.5, stiffener_moment_wave: 0}
    expect: {status: pass}
  - title: neither
    contract: 2016-07-01
    inputs: {stiffener_compression_wave: 0, stiffener_moment_wave: 0}
    expect: {status: not-applicable}

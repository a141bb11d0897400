id: hatch_cover.stiffener_section_modulus
title: {en: Net section modulus of hatch cover stiffeners, ja: 二次防撓材のネット断面係数}
clause: {C-former: "20.2.5-3(1)"}
symbols:
  P_V: hatch_cover.wave_pressure in kN/m2
  P_cargo: hatch_cover.dynamic_cargo_pressure in kN/m2
  S: stiffener_spacing in m
  l: stiffener_span in m
  sigma_F: yield_stress in N/mm2
check: {actual: stiffener_net_section_modulus, at_least: Z_net, unit: cm3}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {Z_net: "104*Max(P_V, P_cargo)*S*l**2/sigma_F"}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The factor 104 stays for the wave load and becomes 93 for the cargo load.
    let: {Z_net: "Max(104*P_V, 93*P_cargo)*S*l**2/sigma_F"}
example_inputs: {P_V: 45, P_cargo: 0, S: 0.6, l: 3.2, sigma_F: 235, stiffener_net_section_modulus: 130}
examples:
  - {title: wave load before 2016, contract: 2016-06-30, expect: {status: pass, limit: 122.3571, actual: 130}}
  - {title: wave load, contract: 2016-07-01, expect: {status: pass, limit: 122.3571, actual: 130}}
  - title: cargo load before 2016
    contract: 2016-06-30
    inputs: {P_cargo: 52}
    expect: {status: fail, limit: 141.3904, actual: 130}
  - title: cargo load
    contract: 2016-07-01
    inputs: {P_cargo: 52}
    expect: {status: pass, limit: 126.4357, actual: 130}
  - title: at the limit
    contract: 2016-07-01
    inputs: {P_V: 47, stiffener_net_section_modulus: 127.7952}
    expect: {status: pass, limit: 127.7952, actual: 127.7952}

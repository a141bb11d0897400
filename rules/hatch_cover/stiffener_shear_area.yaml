id: hatch_cover.stiffener_shear_area
title: {en: Net shear area of hatch cover stiffeners, ja: 二次防撓材ウェブのネット断面積}
clause: {C-former: "20.2.5-3(2)"}
symbols:
  P_V: hatch_cover.wave_pressure in kN/m2
  P_cargo: hatch_cover.dynamic_cargo_pressure in kN/m2
  S: stiffener_spacing in m
  l: stiffener_span in m
  sigma_F: yield_stress in N/mm2
values:
  hatch_cover.required_shear_area: {symbol: A_net, unit: cm2}
check: {actual: stiffener_net_shear_area, at_least: A_net, unit: cm2}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let: {A_net: "10*Max(P_V, P_cargo)*S*l/sigma_F"}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The factor 10 becomes 10.8 for the wave load and 9.6 for the cargo load.
    let: {A_net: "Max(10.8*P_V, 9.6*P_cargo)*S*l/sigma_F"}
example_inputs: {P_V: 45, P_cargo: 0, S: 0.6, l: 3.2, sigma_F: 235, stiffener_net_shear_area: 4.1}
examples:
  - {title: wave load before 2016, contract: 2016-06-30, expect: {status: pass, limit: 3.676596, actual: 4.1}}
  - {title: wave load, contract: 2016-07-01, expect: {status: pass, limit: 3.970723, actual: 4.1}}
  - title: cargo load before 2016
    contract: 2016-06-30
    inputs: {P_cargo: 52}
    expect: {status: fail, limit: 4.248511, actual: 4.1}
  - title: cargo load
    contract: 2016-07-01
    inputs: {P_cargo: 52}
    expect: {status: pass, limit: 4.07857, actual: 4.1}
  - title: the wave load governs a greater cargo load
    contract: 2016-07-01
    inputs: {P_cargo: 48}
    expect: {status: pass, limit: 3.970723, actual: 4.1}
  - title: at the limit
    contract: 2016-07-01
    inputs: {P_V: 47, stiffener_net_shear_area: 4.1472}
    expect: {status: pass, limit: 4.1472, actual: 4.1472}
  - title: a bulk carrier under CSR
    contract: 2016-07-01
    inputs: {ship.ship_type: bulk_carrier}
    expect: {status: not-applicable}
  - title: a tanker under CSR
    contract: 2016-07-01
    inputs: {ship.ship_type: oil_tanker}
    expect: {status: pass, limit: 3.970723, actual: 4.1}
  - title: no cargo load stated
    contract: 2016-07-01
    inputs: {P_cargo: ~}
    expect: {status: missing, missing: [cargo_pressure]}

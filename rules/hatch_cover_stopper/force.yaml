id: hatch_cover_stopper.force
title: {en: Design force of hatch cover stoppers, ja: 移動防止用装置の設計荷重}
clause: {C-former: "20.2.11(1), (2)"}
printed_in: [2016-rule-34-2]
symbols:
  m_cover: hatch_cover.mass in t
  m_cargo: hatch_cover.cargo_mass in t
  P_H: hatch_cover_stopper.wave_pressure in kN/m2
  P_min: hatch_cover_stopper.least_wave_pressure in kN/m2
  A: exposed_area in m2
cases:
  inertia: {F: (m_cover + m_cargo)*a}
  wave: {F: "Max(P_H, P_min)*A"}
let:
  a: (0.2 if direction == "longitudinal" else 0.5)*9.81
value: {symbol: F, unit: kN}
check: {actual: design_force, at_least: F, unit: kN}
revisions:
  - {effective: {}, applies: true}
example_inputs: {m_cover: 40, m_cargo: 360, P_H: 100, P_min: 22.5, A: 7, direction: transverse, design_force: 1962}
examples:
  - {title: transverse at the limit, contract: 2016-07-01, expect: {status: pass, limit: 1962, actual: 1962}}
  - title: longitudinal
    contract: 2016-06-30
    inputs: {direction: longitudinal}
    expect: {status: pass, limit: 784.8, actual: 1962}
  - title: the wave load governs
    contract: 2016-07-01
    inputs: {m_cargo: 0}
    expect: {status: pass, limit: 700, actual: 1962, value: 700}
  - title: the edge's own wave load
    contract: 2016-07-01
    inputs: {P_H: ~, edge_wave_pressure: 300, ship.waterline_length: 200}
    expect: {status: fail, limit: 2100, actual: 1962, given: [edge_wave_pressure]}
  - title: a stated load below Table C20.3
    contract: 2016-07-01
    inputs: {P_H: 1, m_cover: 10, m_cargo: 0, design_force: 150}
    expect: {status: fail, limit: 157.5}
  - title: too weak whatever the wave load
    contract: 2016-07-01
    inputs: {P_H: ~, design_force: 1900}
    expect: {status: fail, limit: 1962, actual: 1900}

id: hatch_cover_stopper.force
title: {en: Design force of hatch cover stoppers, ja: 移動防止用装置の設計荷重}
clause: {C-former: "20.2.11(1), (2)"}
printed_in: [2016-rule-34-2]
symbols:
  m_cover: hatch_cover.mass in t
  m_cargo: hatch_cover.cargo_mass in t
  P_coaming: hatch_coaming.wave_pressure in kN/m2
  wall: hatch_coaming.wall
  A: exposed_area in m2
let:
  a: (0.2 if direction == "longitudinal" else 0.5)*9.81
  P_H:
    - {if: given(edge_wave_pressure), then: edge_wave_pressure}
    - if: direction == "transverse" and wall == "side" or direction == "longitudinal" and wall != "side"
      then: P_coaming
    - {else: 'manual("The linked coaming wall faces another way than the stoppers act.")'}
  F: Max((m_cover + m_cargo)*a, P_H*A)
value: {symbol: F, unit: kN}
check: {actual: design_force, at_least: F, unit: kN}
revisions:
  - {effective: {}, applies: true}
example_inputs: {m_cover: 40, m_cargo: 360, P_coaming: 100, A: 7, direction: transverse, wall: side, design_force: 1962}
examples:
  - {title: transverse at the limit, contract: 2016-07-01, expect: {status: pass, limit: 1962, actual: 1962}}
  - title: longitudinal
    contract: 2016-06-30
    inputs: {direction: longitudinal, wall: aft}
    expect: {status: pass, limit: 784.8, actual: 1962}
  - {title: linked to an end, contract: 2016-07-01, inputs: {wall: aft}, expect: {status: manual}}
  - {title: linked to a side, contract: 2016-07-01, inputs: {direction: longitudinal}, expect: {status: manual}}
  - title: the wave load governs
    contract: 2016-07-01
    inputs: {m_cargo: 0}
    expect: {status: pass, limit: 700, actual: 1962}
  - title: the edge's own wave load
    contract: 2016-07-01
    inputs: {edge_wave_pressure: 300}
    expect: {status: fail, limit: 2100, actual: 1962}

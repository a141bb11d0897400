id: hatch_cover.design_point_load
title: {en: Point load for which the cover is designed, ja: 倉口蓋の設計に用いる集中荷重}
clause: {C-former: "20.2.4(3)(b)"}
printed_in: [2016-rule-34-2]
symbols:
  F_cargo: hatch_cover.dynamic_point_load in kN
applies_to:
  - {if: cargo_point_load > 0, otherwise: The cover carries no point load.}
check: {actual: design_point_load, at_least: F_cargo, unit: kN}
revisions:
  - {effective: {}, applies: true}
example_inputs: {cargo_point_load: 0.5, F_cargo: 0.6, design_point_load: 0.6}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 0.6, actual: 0.6}}
  - {title: the static load alone, contract: 2016-06-30, inputs: {design_point_load: 0.5}, expect: {status: fail}}
  - {title: no point load, contract: 2016-07-01, inputs: {cargo_point_load: 0}, expect: {status: not-applicable}}

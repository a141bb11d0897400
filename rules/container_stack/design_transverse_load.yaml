id: container_stack.design_transverse_load
title: {en: Transverse foot load for which the cover is designed, ja: 倉口蓋の設計に用いる隅金物の横方向の荷重}
clause: {C-former: "20.2.4(4)(a)"}
symbols:
  B_Y: container_stack.transverse_load in kN
  analysis: hatch_cover.analysis
check: {actual: design_transverse_load, at_least: B_Y, unit: kN}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    note: That a grillage may leave out the transverse foot load is read as inserted in 2016.
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: A grillage may leave out the transverse load.
    note: ""
    applies_to:
      - {if: analysis != "grillage", otherwise: A grillage may leave out the transverse load.}
example_inputs: {B_Y: 216, design_transverse_load: 216, analysis: finite_element}
examples:
  - {title: at the limit, contract: 2016-07-01, expect: {status: pass, limit: 216, actual: 216}}
  - {title: a grillage, contract: 2016-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}
  - title: a grillage before 2016
    contract: 2016-06-30
    inputs: {analysis: grillage, design_transverse_load: 200}
    expect: {status: fail, limit: 216, actual: 200}

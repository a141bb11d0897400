id: ventilator.coaming_thickness
title: {en: Ventilator coaming thickness, ja: 通風筒の縁材の厚さ}
clause: {C-former: "23.6.2-1"}
applies_to:
  - {if: position != "other", otherwise: The paragraph covers positions I and II only.}
  - {if: leads_to_enclosed_space, otherwise: It leads neither below the freeboard deck nor into an enclosed superstructure.}
check:
  actual: coaming_thickness
  at_least: table_thickness
  unit: mm
  waived: {if: thinner_coaming_accepted, reason: A smaller thickness is accepted for a coaming lowered under 23.6.1.}
printed_in: [2016-rule-34-1]
revisions:
  - {effective: {}, applies: true}
example_inputs: {position: 2, leads_to_enclosed_space: true, coaming_thickness: 8.5, table_thickness: 8.5}
examples:
  - {title: at the limit, contract: 2014-04-01, expect: {status: pass, limit: 8.5}}
  - {title: too thin, contract: 2014-04-01, inputs: {coaming_thickness: 8}, expect: {status: fail}}
  - title: lowered and accepted
    contract: 2014-04-01
    inputs: {coaming_thickness: 8, thinner_coaming_accepted: true}
    expect: {status: pass}
  - title: into an open space
    contract: 2014-04-01
    inputs: {leads_to_enclosed_space: false}
    expect: {status: not-applicable}
  - {title: sheltered, contract: 2014-04-01, inputs: {position: other}, expect: {status: not-applicable}}

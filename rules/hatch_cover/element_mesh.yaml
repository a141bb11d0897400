id: hatch_cover.element_mesh
title: {en: Finite element mesh of a hatch cover, ja: 有限要素法解析の要素分割}
clause: {C-former: "20.2.5-5(3)"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: analysis == "finite_element", otherwise: The cover is not assessed by finite elements.}
check:
  holds: element_width <= stiffener_spacing and element_aspect_ratio <= 4 and web_elements >= 3
  requirement: Elements are no wider than the stiffener spacing and at most 1:4, with three or more over a girder's web.
revisions:
  - {effective: {}, applies: true}
example_inputs: {analysis: finite_element, element_width: 0.6, stiffener_spacing: 0.6, element_aspect_ratio: 4,
  web_elements: 3}
examples:
  - {title: at all limits, contract: 2016-07-01, expect: {status: pass}}
  - {title: too wide, contract: 2016-07-01, inputs: {element_width: 0.61}, expect: {status: fail}}
  - {title: too long, contract: 2016-06-30, inputs: {element_aspect_ratio: 4.1}, expect: {status: fail}}
  - {title: two over the web, contract: 2016-07-01, inputs: {web_elements: 2}, expect: {status: fail}}
  - title: grillage
    contract: 2016-07-01
    inputs: {analysis: grillage, element_width: ~, element_aspect_ratio: ~, web_elements: ~}
    expect: {status: not-applicable}

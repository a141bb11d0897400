id: hatch_cover.analysis_method
title: {en: Method of the strength calculation, ja: 強度計算の方法}
clause: {C-former: "20.2.5-5(1)"}
let:
  is_open_section: construction == "single_skin" and not box_girders
  suits: analysis == "finite_element" or is_open_section
check: {holds: suits, requirement: A double skin or box girders are assessed by finite elements.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    valid_for:
      - {if: suits, otherwise: The source does not show whether the text before 2016 asked this., answer: [verified]}
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: From this text on finite elements are certain for closed sections; beam theory may have been struck out.
    valid_for:
      - if: analysis != "beam" or not is_open_section
        otherwise: The source does not show whether beam theory is still allowed.
        answer: [verified]
example_inputs: {analysis: grillage, construction: single_skin, box_girders: false}
examples:
  - {title: grillage of a single skin, contract: 2016-07-01, expect: {status: pass}}
  - {title: box girders, contract: 2016-07-01, inputs: {box_girders: true}, expect: {status: fail}}
  - title: double skin by beams
    contract: 2016-07-01
    inputs: {construction: double_skin, analysis: beam}
    expect: {status: fail}
  - title: double skin by elements
    contract: 2016-07-01
    inputs: {construction: double_skin, analysis: finite_element}
    expect: {status: pass}
  - {title: beam theory, contract: 2016-07-01, inputs: {analysis: beam}, expect: {status: manual}}
  - {title: beam theory before 2016, contract: 2016-06-30, inputs: {analysis: beam}, expect: {status: pass}}
  - {title: box girders before 2016, contract: 2016-06-30, inputs: {box_girders: true}, expect: {status: manual}}

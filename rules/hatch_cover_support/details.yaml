id: hatch_cover_support.details
title: {en: "Material, drawings and fatigue of supports", ja: 支持部材の詳細}
clause: {C-former: "20.2.11(3)"}

revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check:
      answer: details_confirmed
      requirement: >-
        Surfaces that move much are of a material that wears little. The drawings give the maker's permitted pressure.
        The support and the structure next to it are designed for fatigue under the horizontal force. If the Society
        asks, a test shows at most 0.3 mm of wear for 15,000 m of sliding a year.
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The wear test is no longer asked.
    check:
      answer: details_confirmed
      requirement: >-
        Surfaces that move much are of a material that wears little. The drawings give the maker's permitted pressure.
        The support and the structure next to it are designed for fatigue under the horizontal force.
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {details_confirmed: true}, expect: {status: pass}}
  - {title: denied before 2016, contract: 2016-06-30, inputs: {details_confirmed: false}, expect: {status: fail}}

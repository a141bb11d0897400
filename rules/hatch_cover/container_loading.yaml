id: hatch_cover.container_loading
title: {en: Partial and mixed container stowage, ja: コンテナの部分積付及び多様な積付}
clause: {C-former: "C20.2.4"}
printed_in: [2016-rule-34-2]
applies_to:
  - {if: carries_containers, otherwise: No containers are stowed on the cover.}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    check:
      answer: container_loading_confirmed
      requirement: >-
        Partial stowage has been assessed, with the outermost stack empty and in any further pattern that governs
        lifting. Under mixed stowage the loads at the cover's ends stay within those of 40 ft stacks and the loads at
        its middle within those of 20 ft stacks, and the deflected cover clears the cargo in the hold. The drawings show
        the stack mass and the height of its centre of gravity that were used.
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Partial stowage is assessed with the stack loads of 20.2.4(4)(a) and (c).
    check:
      answer: container_loading_confirmed
      requirement: >-
        Partial stowage has been assessed, heeled and upright, with the outermost stack empty and in any further pattern
        that governs lifting. Under mixed stowage the loads at the cover's ends stay within those of 40 ft stacks and
        the loads at its middle within those of 20 ft stacks, and the deflected cover clears the cargo in the hold. The
        drawings show the stack loads used.
example_inputs: {carries_containers: true}
examples:
  - {title: unanswered, contract: 2016-07-01, expect: {status: manual}}
  - {title: confirmed, contract: 2016-07-01, inputs: {container_loading_confirmed: true}, expect: {status: pass}}
  - title: denied before 2016
    contract: 2016-06-30
    inputs: {container_loading_confirmed: false}
    expect: {status: fail}
  - {title: no containers, contract: 2016-07-01, inputs: {carries_containers: false}, expect: {status: not-applicable}}

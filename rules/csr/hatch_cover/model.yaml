id: csr_hatch_cover.model
title: {en: Finite element model, ja: 有限要素モデル}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.1.1}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    symbols: {profile: stiffener.profile}
    applies_to:
      - {if: profile == "u_type", otherwise: Only a cover with U-type stiffeners has requirements on its model.}
    check:
      answer: model_confirmed
      requirement: The model has nodes where each trough's webs meet its flange and the plating.
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: Every model has requirements on its shape, its stiffeners and the reading of its stresses.
    clause: {CSR: "Pt 2 Ch 1 Sec 5 5.6.1, 5.6.2"}
    applies_to:
      - {if: analysis == "finite_element", otherwise: The cover is not analysed by finite elements.}
    check:
      answer: model_confirmed
      requirement: >-
        The model follows the real shape, is finer at load points and slots, has the stiffeners that carry pressure
        and leaves out buckling stiffeners. Troughs are shell elements, with nodes at their corners. Stresses are read
        at element centres and mid-thickness; unsymmetric flanges have a fine mesh or are read at the edge. The Society
        has accepted any stress concentration.
example_inputs: {analysis: finite_element, stiffener.profile: angle}
examples:
  - {title: an earlier cover with angles, contract: 2022-06-30, expect: {status: not-applicable}}
  - title: an earlier cover with troughs
    contract: 2022-06-30
    inputs: {stiffener.profile: u_type}
    expect: {status: manual}
  - {title: confirmed, contract: 2022-07-01, inputs: {model_confirmed: true}, expect: {status: pass}}
  - {title: grillage, contract: 2022-07-01, inputs: {analysis: grillage}, expect: {status: not-applicable}}

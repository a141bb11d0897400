id: csr_hatch_cover.analysis_method
title: {en: Method of analysis, ja: 応力の解析方法}
clause: {CSR: Pt 2 Ch 1 Sec 5 5.1.1}
revisions:
  - effective: {before: 2022-07-01}
    applies: true
    symbols: {profile: stiffener.profile}
    check:
      holds: analysis == "finite_element" or (profile != "u_type" and (analysis == "grillage" or not crossing_girders))
      requirement: A grid of girders needs a grillage or finite elements, and U-type stiffeners need finite elements.
  - amendment: 2022-csr-30-2
    effective: {from: 2022-07-01}
    applies: contract_date >= date("2022-07-01")
    change: Every cover is analysed by finite elements.
    check: {holds: analysis == "finite_element", requirement: The stresses of all members come from finite elements.}
example_inputs: {analysis: beam, crossing_girders: false, stiffener.profile: angle}
examples:
  - {title: "beam model, girders one way", contract: 2022-06-30, expect: {status: pass}}
  - {title: beam model of a grid, contract: 2022-06-30, inputs: {crossing_girders: true}, expect: {status: fail}}
  - title: grillage of a grid
    contract: 2022-06-30
    inputs: {crossing_girders: true, analysis: grillage}
    expect: {status: pass}
  - title: grillage with troughs
    contract: 2022-06-30
    inputs: {analysis: grillage, stiffener.profile: u_type}
    expect: {status: fail}
  - title: finite elements with troughs
    contract: 2022-06-30
    inputs: {analysis: finite_element, stiffener.profile: u_type}
    expect: {status: pass}
  - {title: beam model no longer allowed, contract: 2022-07-01, expect: {status: fail}}
  - {title: finite elements, contract: 2022-07-01, inputs: {analysis: finite_element}, expect: {status: pass}}

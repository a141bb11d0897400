id: hatch_cover_girder.effective_breadth
title: {en: Effective breadth of plating, ja: 桁部材の板部材の有効幅}
clause: {C-former: "20.2.5-5(2)"}
printed_in: [2016-rule-34-2]
symbols:
  l_0: span in m
  e: supported_breadth in m
  n: point_loads
valid_for:
  - if: plating == "symmetrical"
    otherwise: Table C20.5 covers neither unsymmetrical plating nor compressed plating that is stiffened across.
    answer: [calculated_breadth]
  - if: n <= 3 or n >= 6
    otherwise: Table C20.5 has no row for four or five point loads.
    answer: [calculated_breadth]
let:
  l: 0.6*l_0 if ends == "fixed" else l_0
  ratio: Min(l/e, 8)
  share:
    - if: 1 <= n <= 3
      then:
        interpolate: ratio
        points: {0: 0, 1: 0.20, 2: 0.37, 3: 0.52, 4: 0.65, 5: 0.75, 6: 0.84, 7: 0.89, 8: 0.90}
    - else:
        interpolate: ratio
        points: {0: 0, 1: 0.36, 2: 0.64, 3: 0.82, 4: 0.91, 5: 0.96, 6: 0.98, 7: 1.00, 8: 1.00}
  e_m: share*e
value: {symbol: e_m, unit: m, given: calculated_breadth}
revisions:
  - {effective: {}, applies: true}
example_inputs: {e: 2, ends: simply_supported, plating: symmetrical, n: 0}
examples:
  - {title: uniform at 0.5, contract: 2016-07-01, inputs: {l_0: 1}, expect: {value: 0.36}}
  - {title: uniform at 2.5, contract: 2016-07-01, inputs: {l_0: 5}, expect: {value: 1.46}}
  - {title: uniform at 4.5, contract: 2016-07-01, inputs: {l_0: 9}, expect: {value: 1.87}}
  - {title: uniform at 6.5, contract: 2016-07-01, inputs: {l_0: 13}, expect: {value: 1.98}}
  - {title: uniform at 7.5, contract: 2016-07-01, inputs: {l_0: 15}, expect: {value: 2}}
  - {title: uniform at 10, contract: 2016-07-01, inputs: {l_0: 20}, expect: {value: 2}}
  - {title: point loads at 0.5, contract: 2016-07-01, inputs: {l_0: 1, n: 3}, expect: {value: 0.2}}
  - {title: point loads at 2.5, contract: 2016-07-01, inputs: {l_0: 5, n: 3}, expect: {value: 0.89}}
  - {title: point loads at 4.5, contract: 2016-07-01, inputs: {l_0: 9, n: 3}, expect: {value: 1.4}}
  - {title: point loads at 6.5, contract: 2016-07-01, inputs: {l_0: 13, n: 3}, expect: {value: 1.73}}
  - {title: point loads at 7.5, contract: 2016-07-01, inputs: {l_0: 15, n: 3}, expect: {value: 1.79}}
  - {title: point loads at 10, contract: 2016-07-01, inputs: {l_0: 20, n: 3}, expect: {value: 1.8}}
  - {title: one load, contract: 2016-07-01, inputs: {l_0: 10, n: 1}, expect: {value: 1.5}}
  - {title: six loads, contract: 2016-06-30, inputs: {l_0: 10, n: 6}, expect: {value: 1.92}}
  - {title: fixed ends, contract: 2016-07-01, inputs: {l_0: 12, ends: fixed}, expect: {value: 1.748}}
  - {title: four loads, contract: 2016-07-01, inputs: {l_0: 10, n: 4}, expect: {value: none}}
  - {title: five loads, contract: 2016-07-01, inputs: {l_0: 10, n: 5}, expect: {value: none}}
  - {title: unsymmetrical, contract: 2016-07-01, inputs: {l_0: 10, plating: unsymmetrical}, expect: {value: none}}
  - title: calculated above the table
    contract: 2016-07-01
    inputs: {l_0: 10, calculated_breadth: 2, n: 3}
    expect: {value: 1.5}
  - title: the same with six loads
    contract: 2016-07-01
    inputs: {l_0: 10, calculated_breadth: 2, n: 6}
    expect: {value: 1.92}
  - title: calculated below the table
    contract: 2016-07-01
    inputs: {l_0: 10, calculated_breadth: 1}
    expect: {value: 1}
  - title: calculated for four loads
    contract: 2016-07-01
    inputs: {l_0: 10, calculated_breadth: 2, n: 4}
    expect: {value: 2}
  - title: calculated for five loads
    contract: 2016-07-01
    inputs: {l_0: 10, calculated_breadth: 2, n: 5}
    expect: {value: 2}
  - title: calculated for one side
    contract: 2016-07-01
    inputs: {l_0: 10, calculated_breadth: 2, plating: unsymmetrical}
    expect: {value: 2}

id: hatch_cover.wave_pressure
title: {en: Vertical wave load on a hatch cover, ja: 垂直波浪荷重}
clause: {C-former: "20.2.4(1)"}
printed_in: [2016-rule-34-2, 2016-guidance-34-3]
symbols:
  L_f: ship.freeboard_length in m
  freeboard_type: ship.freeboard_type
  x: x in m
let:
  L_c: Min(L_f, 340)
  P_I: 9.81/76*(1.5*L_f + 116) if L_f <= 100 else 9.81*3.5
  P_II: 9.81/76*(1.1*L_f + 87.6) if L_f <= 100 else 9.81*(2.1 if position == "2" and raised else 2.6)
  P_forward:
    - {if: x > L_f, then: 'manual("The cover lies forward of the freeboard length.", "x")'}
    - {if: L_f <= 100, then: 9.81/76*((4.28*L_f + 28)*x/L_f - 1.71*L_f + 95)}
    - {if: freeboard_type == "B", then: 9.81*((0.0296*L_c + 3.04)*x/L_f - 0.0222*L_c + 1.22)}
    - {else: 9.81*((0.1452*L_c - 8.52)*x/L_f - 0.1089*L_c + 9.89)}
  # With increased freeboard the deck counts as a superstructure deck: Guidance C20.2.4-1(2).
  P_V:
    - if: position == "other"
      then: manual("Outside positions I and II the Society sets the load.", "accepted_wave_pressure")
    - {if: position == "2", then: P_II}
    - {if: x/L_f < 0.75, then: P_II if increased_freeboard else P_I}
    - if: L_f > 100 and freeboard_type == "A"
      then: manual("Table C20.2 has no forward load for a type A freeboard above 100 m.", "accepted_wave_pressure")
    - {else: P_I if raised or increased_freeboard else P_forward}
value: {symbol: P_V, unit: kN/m2, given: accepted_wave_pressure}
revisions:
  - {effective: {}, applies: true}
example_inputs: {L_f: 192, freeboard_type: B, position: 1, x: 168}
examples:
  - {title: type B forward, contract: 2016-07-01, expect: {value: 45.03182}}
  - {title: type B-60, contract: 2016-07-01, inputs: {freeboard_type: B-60}, expect: {value: 58.07324}}
  - title: type B-100 before 2016
    contract: 2016-06-30
    inputs: {freeboard_type: B-100, x: 180}
    expect: {value: 69.94236}
  - {title: type A forward, contract: 2016-07-01, inputs: {freeboard_type: A, L_f: 101, x: 90}, expect: {value: none}}
  - title: type A at 100 m
    contract: 2016-07-01
    inputs: {freeboard_type: A, L_f: 100, x: 90}
    expect: {value: 43.164}
  - {title: type A aft, contract: 2016-07-01, inputs: {freeboard_type: A, x: 143}, expect: {value: 34.335}}
  - {title: just forward, contract: 2016-07-01, inputs: {x: 145}, expect: {value: 34.7807}}
  - {title: at the fore end, contract: 2016-07-01, inputs: {x: 192}, expect: {value: 55.72865}}
  - {title: beyond the fore end, contract: 2016-07-01, inputs: {x: 193}, expect: {value: none}}
  - {title: the cap of 340 m, contract: 2016-07-01, inputs: {L_f: 380, x: 350}, expect: {value: 56.32386}}
  - {title: raised forward, contract: 2016-07-01, inputs: {raised: true}, expect: {value: 34.335}}
  - {title: short ship forward, contract: 2016-07-01, inputs: {L_f: 96, x: 85}, expect: {value: 41.2319}}
  - {title: short ship aft, contract: 2016-07-01, inputs: {L_f: 96, x: 40}, expect: {value: 33.56053}}
  - {title: short ship raised, contract: 2016-07-01, inputs: {L_f: 96, x: 85, raised: true}, expect: {value: 33.56053}}
  - {title: 100 m forward, contract: 2016-07-01, inputs: {L_f: 100, x: 90}, expect: {value: 43.164}}
  - {title: 101 m forward, contract: 2016-07-01, inputs: {L_f: 101, x: 90}, expect: {value: 42.68047}}
  - {title: 100 m aft, contract: 2016-07-01, inputs: {L_f: 100, x: 50}, expect: {value: 34.335}}
  - {title: 101 m aft, contract: 2016-07-01, inputs: {L_f: 101, x: 50}, expect: {value: 34.335}}
  - {title: position II, contract: 2016-07-01, inputs: {position: 2}, expect: {value: 25.506}}
  - {title: position II raised, contract: 2016-07-01, inputs: {position: 2, raised: true}, expect: {value: 20.601}}
  - title: position II short
    contract: 2016-07-01
    inputs: {L_f: 96, x: 85, position: 2, raised: true}
    expect: {value: 24.93805}
  - title: position II at 100 m
    contract: 2016-07-01
    inputs: {L_f: 100, position: 2, raised: true}
    expect: {value: 25.506}
  - {title: position II at 101 m, contract: 2016-07-01, inputs: {L_f: 101, position: 2}, expect: {value: 25.506}}
  - title: increased freeboard at the quarter
    contract: 2016-07-01
    inputs: {x: 144, increased_freeboard: true}
    expect: {value: 34.335}
  - title: increased freeboard aft
    contract: 2016-07-01
    inputs: {x: 143, increased_freeboard: true, raised: true}
    expect: {value: 25.506}
  - {title: another position, contract: 2016-07-01, inputs: {position: other}, expect: {value: none}}
  - title: accepted load
    contract: 2016-07-01
    inputs: {position: other, accepted_wave_pressure: 18}
    expect: {value: 18}
  - title: an accepted load below the table
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 18, large_freeboard: false}
    expect: {value: 45.03182}
  - title: the same beyond the fore end
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 18, large_freeboard: false, x: 193}
    expect: {value: 18}
  - title: the same for type A at the quarter
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 18, large_freeboard: false, freeboard_type: A, x: 144}
    expect: {value: 18}
  - title: the same with no position
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 18, position: ~}
    expect: {value: 25.506}
  - title: the same with no type of freeboard
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 18, freeboard_type: ~}
    expect: {value: 45.03182}
  - title: a very large freeboard
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 18, large_freeboard: true}
    expect: {value: 18}
  - title: an accepted load above the table
    contract: 2016-07-01
    inputs: {accepted_wave_pressure: 50}
    expect: {value: 50}

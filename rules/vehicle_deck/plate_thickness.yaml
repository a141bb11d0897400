id: vehicle_deck.plate_thickness
title: {en: Vehicle deck plate thickness, ja: 車輛甲板の板厚}
clause: {C-former: "C17.3.5"}
symbols:
  S: beam_spacing in m
  W: wheel_load in kN
  a: print_length in m
  b: print_breadth in m
  n: wheel_count
  e: wheel_spread in m
  K: material_factor
  f_DH: hull_girder_factor
  ratio: vehicle_deck.hull_girder_ratio
let:
  b_1: Min(b, S)
  P: W*S/b if b > S else W
  close_wheels: n > 1 and e < (n - 1)*(2*S + a)
  t_0:
    - {if: close_wheels, then: "C*sqrt((2*S - b_1)/(2*S + a + e)*n*P/9.81) + 1.5"}
    - {else: "C*sqrt((2*S - b_1)/(2*S + a)*P/9.81) + 1.5"}
  t: t_0 + 1 if exposed else t_0
valid_for:
  - if: location == "other" or cargo_handling_vehicle or ratio < 1
    otherwise: The hull girder factor is so high that no plate is thick enough.
    answer: [hull_girder_factor, former_hull_girder_factor]
value: {symbol: t, unit: mm}
check: {actual: plate_thickness, at_least: t, unit: mm}
revisions:
  - effective: {before: 2013-05-15}
    applies: true
    let:
      f_D: former_hull_girder_factor
      C:
        - {if: location == "other", then: 4.6 if cargo_handling_vehicle else 5.2}
        - if: framing == "longitudinal"
          then: 4.6 if cargo_handling_vehicle else 3.64/sqrt(1 - 0.64*Max(f_D, 0.79))
        - {else: 4.9 if cargo_handling_vehicle else 5.15/sqrt(1 - 0.41*f_D**2)}
  - amendment: 2012-guidance-74-2
    effective: {from: 2013-05-15}
    applies: contract_date >= date("2013-05-15")
    change: The factor C of Table C17.3.5-1 takes the steel factor K into account.
    let:
      C:
        - {if: location == "other", then: 4.6*sqrt(K) if cargo_handling_vehicle else 5.2*sqrt(K)}
        - if: framing == "longitudinal"
          then: 4.6*sqrt(K) if cargo_handling_vehicle else 3.64*sqrt(K)/sqrt(1 - 0.64*Max(f_DH, 0.79/K)*K)
        - {else: 4.9*sqrt(K) if cargo_handling_vehicle else 5.15*sqrt(K)/sqrt(1 - 0.41*f_DH**2*K**2)}
example_inputs: {location: other, cargo_handling_vehicle: false, exposed: false, S: 0.7, W: 45, a: 0.25, b: 0.2,
                 K: 0.72, plate_thickness: 10}
examples:
  - {title: other deck before, contract: 2013-05-14, expect: {status: fail, limit: 10.99782}}
  - title: cargo handling before
    contract: 2013-05-14
    inputs: {cargo_handling_vehicle: true}
    expect: {status: pass, limit: 9.901914}
  - title: longitudinal framing before
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 1.2}
    expect: {status: fail, limit: 15.30314}
  - title: longitudinal framing with f under its floor before
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 0.6}
    expect: {status: fail, limit: 10.95546}
  - title: longitudinal framing and cargo handling before
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: longitudinal, cargo_handling_vehicle: true}
    expect: {status: pass, limit: 9.901914}
  - title: transverse framing has no floor before
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: transverse, f_DH: 0.6}
    expect: {status: fail, limit: 11.6884}
  - title: transverse framing and cargo handling before
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: transverse, cargo_handling_vehicle: true}
    expect: {status: fail, limit: 10.44986}
  - {title: other deck after, contract: 2013-05-15, expect: {status: pass, limit: 9.559164}}
  - title: cargo handling after
    contract: 2013-05-15
    inputs: {cargo_handling_vehicle: true}
    expect: {status: pass, limit: 8.629261}
  - title: longitudinal framing after
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 1.2}
    expect: {status: pass, limit: 9.937521}
  - title: longitudinal framing with f under its floor after
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 0.6}
    expect: {status: pass, limit: 9.523222}
  - title: longitudinal framing and cargo handling after
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: longitudinal, cargo_handling_vehicle: true}
    expect: {status: pass, limit: 8.629261}
  - title: transverse framing has no floor after
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: transverse, f_DH: 0.6}
    expect: {status: pass, limit: 9.805756}
  - title: transverse framing and cargo handling after
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: transverse, cargo_handling_vehicle: true}
    expect: {status: pass, limit: 9.094212}
  - title: the former factor where it is given
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 1.2, former_hull_girder_factor: 0.9}
    expect: {status: fail, limit: 11.71031}
  - {title: on request, contract: 2013-05-14, adopt: [2012-guidance-74-2], expect: {status: pass, limit: 9.559164}}
  - {title: exposed, contract: 2013-05-15, inputs: {exposed: true}, expect: {status: fail, limit: 10.55916}}
  - title: print broader than the spacing
    contract: 2013-05-15
    inputs: {b: 0.9}
    expect: {status: pass, limit: 6.928454}
  - {title: two close wheels, contract: 2013-05-15, inputs: {n: 2, e: 0.4}, expect: {status: fail, limit: 11.72516}}
  - title: three wheels just closer than 2S + a
    contract: 2013-05-15
    inputs: {n: 3, e: 3.299}
    expect: {status: pass, limit: 9.559978}
  - title: two wheels just further apart count singly
    contract: 2013-05-15
    inputs: {n: 2, e: 1.651}
    expect: {status: pass, limit: 9.559164}
  - title: of three wheels so far apart two may be close
    contract: 2013-05-15
    inputs: {n: 3, e: 3.301}
    expect: {status: manual}
  - title: the former factor decides
    contract: 2013-05-14
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 1.2, plate_thickness: 13}
    expect: {status: missing, missing: [former_hull_girder_factor]}
  - title: several wheels need their spread
    contract: 2013-05-15
    inputs: {n: 2}
    expect: {status: missing, missing: [wheel_spread]}
  - title: exactly at the limit
    contract: 2013-05-14
    inputs: {S: 0.6, a: 0.3, b: 0.2, W: 58.86, plate_thickness: 11.9}
    expect: {status: pass, limit: 11.9}
  - title: hull girder stress beyond the formula
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 2.4}
    expect: {status: manual}
  - title: no word passes it at the end of the formula's range
    contract: 2013-05-15
    inputs: {location: midship_strength_deck, framing: longitudinal, f_DH: 1.2, ratio: 1, plate_thickness_verified: true}
    expect: {status: manual}

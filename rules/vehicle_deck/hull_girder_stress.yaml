# The required thickness grows without bound towards this limit, so beyond it no plate is thick enough.
id: vehicle_deck.hull_girder_stress
title: {en: Hull girder stress that leaves a vehicle deck some strength, ja: 車輛甲板の板厚が定まる船体縦曲げ応力の上限}
origin: hullrules
books: [C, CS, inland]
let:
  f_greatest: 1/0.64 if framing == "longitudinal" else 1/sqrt(0.41)
  ratio: f/f_greatest
applies_to:
  - if: location == "midship_strength_deck" and not cargo_handling_vehicle
    otherwise: The thickness does not depend on the hull girder stress.
values:
  vehicle_deck.hull_girder_ratio: {symbol: ratio}
check: {actual: f, below: f_greatest}
revisions:
  - effective: {before: 2013-05-15}
    applies: true
    let: {f: former_hull_girder_factor}
  - amendment: 2012-guidance-74-2
    effective: {from: 2013-05-15}
    applies: contract_date >= date("2013-05-15")
    change: The hull girder factor is taken times the steel factor K.
    let: {f: hull_girder_factor*material_factor}
example_inputs: {location: midship_strength_deck, framing: longitudinal, cargo_handling_vehicle: false,
                 hull_girder_factor: 2.1, former_hull_girder_factor: 1.5625, material_factor: 0.72}
examples:
  - {title: at the limit before, contract: 2013-05-14, expect: {status: manual, limit: 1.5625, actual: 1.5625}}
  - {title: within it after, contract: 2013-05-15, expect: {status: pass, limit: 1.5625, actual: 1.512}}
  - title: transverse framing
    contract: 2013-05-15
    inputs: {framing: transverse, hull_girder_factor: 2.2}
    expect: {status: manual, limit: 1.561738, actual: 1.584, values: {vehicle_deck.hull_girder_ratio: 1.014255}}
  - {title: another deck, contract: 2013-05-15, inputs: {location: other}, expect: {status: not-applicable}}
  - title: cargo handling
    contract: 2013-05-15
    inputs: {cargo_handling_vehicle: true}
    expect: {status: not-applicable}

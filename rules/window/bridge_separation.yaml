id: window.bridge_separation
title: {en: Separation of a bridge with windows of another type, ja: E 級又は F 級以外の角窓を設ける航海船橋の仕切り}
clause: {C-former: "C23.5.1-2(1)"}
applies_to:
  - if: non_standard_bridge_window and tier <= 3
    otherwise: It is no bridge window of a type other than E or F in the lowest three tiers.
check:
  holds: >-
    bridge_separation == "weathertight"
    or bridge_separation == "two_partitions" and door_sill_height >= weathertight_sill_height
  requirement: Weathertight closing appliances part the bridge from the enclosed spaces; or two partitions or doors do,
    with a sill of weathertight height on the bridge's side.
revisions:
  - {effective: {before: 2016-06-30}, applies: true}
  - amendment: 2016-guidance-34-2
    effective: {from: 2016-06-30}
    applies: keel_laid >= date("2016-06-30")
    clause: {C-former: "C23.5.1-3(1)"}
example_inputs: {non_standard_bridge_window: true, tier: 3, bridge_separation: two_partitions, door_sill_height: 380,
                 weathertight_sill_height: 380}
examples:
  - title: sill at the limit
    contract: 2014-04-01
    keel_laid: 2016-06-29
    expect: {status: pass, clause: C23.5.1-2(1)}
  - title: sill too low
    contract: 2016-07-01
    inputs: {door_sill_height: 379}
    expect: {status: fail, clause: C23.5.1-3(1)}
  - title: weathertight
    contract: 2016-07-01
    inputs: {bridge_separation: weathertight, door_sill_height: ~}
    expect: {status: pass}
  - {title: one door, contract: 2016-07-01, inputs: {bridge_separation: neither}, expect: {status: fail}}
  - {title: fourth tier, contract: 2016-07-01, inputs: {tier: 4}, expect: {status: not-applicable}}
  - title: type E or F
    contract: 2016-07-01
    inputs: {non_standard_bridge_window: false}
    expect: {status: not-applicable}

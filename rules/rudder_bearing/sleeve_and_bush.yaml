id: rudder_bearing.sleeve_and_bush
title: {en: Sleeve and bush near the waterline, ja: スリーブ及びブッシュ}
clause: {C-former: "3.1.4"}
applies_to:
  - {if: not well_above_waterline, otherwise: The bearing lies well above the load waterline.}
check:
  holds: sleeve_thickness > 0 and bush_thickness > 0
  requirement: The bearing has both a sleeve and a bush.
revisions:
  - effective: {before: 2016-07-01}
    applies: true
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01, before: 2024-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.1.6"}
  - amendment: s10-rev7
    effective: {from: 2024-07-01}
    applies: contract_date >= date("2024-07-01")
    change: A stock or pintle under 200 mm needs no sleeve.
    note: Rev.7 frees diameters under 200 mm from sleeves in 13.2.10.1; that is read as holding near the waterline too.
    check:
      holds: (sleeve_thickness > 0 or diameter < 200) and bush_thickness > 0
      requirement: The bearing has a bush, and from 200 mm in diameter a sleeve too.
example_inputs: {diameter: 199, sleeve_thickness: 1, bush_thickness: 1}
examples:
  - title: both fitted
    contract: 2016-06-30
    expect: {status: pass, clause: "3.1.4"}
  - title: no bush
    contract: 2016-06-30
    inputs: {bush_thickness: 0}
    expect: {status: fail}
  - title: no sleeve
    contract: 2016-07-01
    inputs: {sleeve_thickness: 0}
    expect: {status: fail, clause: "3.1.6"}
  - title: no sleeve under 200 mm from Rev.7
    contract: 2024-07-01
    inputs: {sleeve_thickness: 0}
    expect: {status: pass}
  - title: no sleeve at 200 mm
    contract: 2024-07-01
    inputs: {sleeve_thickness: 0, diameter: 200}
    expect: {status: fail}
  - title: a sleeve at 200 mm
    contract: 2024-07-01
    inputs: {diameter: 200}
    expect: {status: pass}
  - title: no bush under 200 mm
    contract: 2024-07-01
    inputs: {bush_thickness: 0}
    expect: {status: fail}
  - title: high above the water
    contract: 2024-07-01
    inputs: {well_above_waterline: true}
    expect: {status: not-applicable}

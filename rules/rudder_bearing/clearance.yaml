id: rudder_bearing.clearance
title: {en: Bearing clearance, ja: ベアリングクリアランス}
clause: {C-former: "3.9.3", IACS UR S10: "8.4"}
note: Only the least clearance is checked. That of a non-metal bush must also allow for its swelling and thermal expansion.
symbols:
  d_bs: bore in mm
let:
  is_metal: material in ("white_metal", "bronze", "steel")
  c: d_bs/1000 + 1.0 if is_metal else 1.5
check: {actual: clearance, at_least: c, unit: mm}
revisions:
  - effective: {before: 2012-11-15}
    applies: true
  - amendment: 2012-rule-48
    effective: {from: 2012-11-15, before: 2016-07-01}
    applies: true
    change: A non-metal bearing may have less than 1.5 mm with the maker's specification and a service record.
    check:
      actual: clearance
      at_least: c
      unit: mm
      waived:
        if: not is_metal and service_record
        reason: The maker's specification and a service record allow less than 1.5 mm.
  - amendment: 2016-rule-34-2
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: Renumbered.
    clause: {C-former: "3.10.4"}
example_inputs: {material: synthetic, d_bs: 420, clearance: 1.2}
examples:
  - title: a service record counts for nothing before the amendment
    contract: 2011-04-01
    as_of: 2012-11-14
    inputs: {service_record: true}
    expect: {status: fail, limit: 1.5}
  - title: exactly 1.5 mm before the amendment
    contract: 2011-04-01
    as_of: 2012-11-14
    inputs: {clearance: 1.5}
    expect: {status: pass}
  - title: from its day it counts for all ships
    contract: 2011-04-01
    as_of: 2012-11-15
    inputs: {service_record: true}
    expect: {status: pass, clause: "3.9.3"}
  - title: lignum vitae with no record
    contract: 2016-07-01
    inputs: {material: lignum_vitae}
    expect: {status: fail, limit: 1.5, clause: "3.10.4"}
  - title: bronze exactly at the limit
    contract: 2027-01-01
    inputs: {material: bronze, clearance: 1.42}
    expect: {status: pass, limit: 1.42}
  - title: a record does not help white metal
    contract: 2027-01-01
    inputs: {material: white_metal, service_record: true}
    expect: {status: fail, limit: 1.42}
  - title: steel
    contract: 2027-01-01
    inputs: {material: steel, d_bs: 800}
    expect: {status: fail, limit: 1.8}

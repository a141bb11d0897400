id: rudder_horn.section_loads
also_for: [rudder_horn_section]
title: {en: Loads on a horn section, ja: ラダーホーン断面の荷重}
clause: {C-former: "2.2.5-1", IACS UR S10: "Annex S10.5, S10.6"}
printed_in: [s10-rev8]
symbols:
  n: rudder_horn.supports
  F_A1: rudder_horn.bearing_force in N
  B_2: rudder_horn.upper_bearing_force in N
  opposed: rudder_horn.upper_force_opposed
  d: rudder_horn.height in m
  d_lu: rudder_horn.support_spacing in m
  z: height in m
  e: torsion_lever in m
let:
  T_h: B*e
valid_for:
  - {if: z <= d, otherwise: The section lies above the horn's root., answer: [height, rudder_horn.height]}
values:
  rudder_horn.bending_moment: {symbol: M, unit: N*m, given: bending_moment}
  rudder_horn.shear_force: {symbol: B, unit: N, given: shear_force}
  rudder_horn.torque: {symbol: T_h, unit: N*m, given: torque}
revisions:
  - effective: {before: 2016-07-01}
    applies: true
    let:
      B: F_A1 if n == "1" else manual("The text before 2016 has formulas for one support only.", "shear_force")
      M: B*z
  - amendment: 2016-guidance-34-3
    effective: {from: 2016-07-01}
    applies: contract_date >= date("2016-07-01")
    change: The loads move to the Guidance, which adds the horn with two supports.
    clause: {C-former: "C2.2.5", C: "C11.5.1.5"}
    let:
      F_A2: -B_2 if opposed else B_2
      M: F_A1*z if n == "1" or z <= d_lu else Abs(F_A1*z + F_A2*(z - d_lu))
      B:
        - {if: n == "1" or z < d_lu, then: F_A1}
        - {if: z > d_lu, then: Abs(F_A1 + F_A2)}
        # The shear force jumps at the upper support.
        - {else: "Max(F_A1, Abs(F_A1 + F_A2))"}
example_inputs: {n: 1, F_A1: 1600000, B_2: 500000, rudder_horn.height: 4.2, d_lu: 3, e: 1.1}
examples:
  - title: one support before 2016
    contract: 2016-06-30
    expect: {values: {rudder_horn.bending_moment: 6720000, rudder_horn.shear_force: 1600000, rudder_horn.torque: 1760000}}
  - title: two supports before 2016
    contract: 2016-06-30
    inputs: {n: 2}
    expect: {values: {rudder_horn.bending_moment: none, rudder_horn.shear_force: none}}
  - title: one support
    contract: 2016-07-01
    expect: {values: {rudder_horn.bending_moment: 6720000, rudder_horn.shear_force: 1600000, rudder_horn.torque: 1760000}}
  - title: root of a horn with two supports
    contract: 2016-07-01
    inputs: {n: 2}
    expect: {values: {rudder_horn.bending_moment: 7320000, rudder_horn.shear_force: 2100000, rudder_horn.torque: 2310000}}
  - title: opposed forces
    contract: 2027-01-01
    inputs: {n: 2, opposed: true}
    expect: {values: {rudder_horn.bending_moment: 6120000, rudder_horn.shear_force: 1100000, rudder_horn.torque: 1210000}}
  - title: an opposed upper force that outweighs the lower
    contract: 2027-01-01
    inputs: {n: 2, opposed: true, B_2: 7000000}
    expect: {values: {rudder_horn.bending_moment: 1680000, rudder_horn.shear_force: 5400000, rudder_horn.torque: 5940000}}
  - title: a section between the supports
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {n: 2, z: 2}
    expect: {values: {rudder_horn_section.bending_moment: 3200000, rudder_horn_section.shear_force: 1600000, rudder_horn_section.torque: 1760000}}
  - title: a section at the upper support
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {n: 2, z: 3}
    expect: {values: {rudder_horn_section.bending_moment: 4800000, rudder_horn_section.shear_force: 2100000, rudder_horn_section.torque: 2310000}}
  - title: at the upper support with opposed forces
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {n: 2, z: 3, opposed: true}
    expect: {values: {rudder_horn_section.bending_moment: 4800000, rudder_horn_section.shear_force: 1600000, rudder_horn_section.torque: 1760000}}
  - title: at the upper support with a greater opposed force
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {n: 2, z: 3, opposed: true, B_2: 7000000}
    expect: {values: {rudder_horn_section.shear_force: 5400000}}
  - title: the moment at the upper support does not need its force
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {n: 2, z: 3, B_2: ~}
    expect: {values: {rudder_horn_section.bending_moment: 4800000}}
  - title: a section above the root
    contract: 2027-01-01
    kind: rudder_horn_section
    inputs: {z: 4.3}
    expect: {values: {rudder_horn_section.bending_moment: none}}
  - title: lower stated loads give way to statics
    contract: 2027-01-01
    inputs: {bending_moment: 6000000, shear_force: 1500000, torque: 1600000}
    expect: {values: {rudder_horn.bending_moment: 6720000, rudder_horn.shear_force: 1600000, rudder_horn.torque: 1760000}}
  - title: given loads stand where the bearings' forces are not known
    contract: 2027-01-01
    inputs: {F_A1: ~, bending_moment: 300000, shear_force: 100000, torque: 200000}
    expect: {values: {rudder_horn.bending_moment: 300000, rudder_horn.shear_force: 100000, rudder_horn.torque: 200000}}

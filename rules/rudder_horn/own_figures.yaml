kind: rudder_horn
own_figures:
  # It is the same force as the rudder's, so it stands only where the rudder's own would, and is not stated too.
  - inputs: [bearing_force]
    symbols: &rudder
      rudder_type: rudder.type
      analysed: rudder.own_load_analysis
      accepted: rudder.low_loads_accepted
      alternative: rudder.alternative_design
      B_1: rudder.bearing_force_1
      B_2: rudder.bearing_force_2
    if: rudder_type == "A" and not given(B_2) or rudder_type in ("D", "E") and not given(B_1)
    stands_if: analysed or accepted or alternative
    answer: analysed
    reason: It comes from the designer's own direct calculation.
  - inputs: [upper_bearing_force]
    symbols: *rudder
    if: rudder_type in ("D", "E") and not given(B_2)
    stands_if: analysed or accepted or alternative
    answer: analysed
    reason: It comes from the designer's own direct calculation.
  - inputs: [spring, torsion_constant, compliance_11, compliance_12, compliance_22, mean_inertia, mean_wall_ratio]
    stands_if: own_stiffness_analysis
    answer: own_stiffness_analysis
    reason: It comes from the designer's own analysis of the horn.

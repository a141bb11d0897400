kind: rudder_pintle
own_figures:
  # It is the same force as the rudder's, so it stands only where the rudder's own would, and is not stated too.
  - inputs: [bearing_force]
    symbols:
      rudder_type: rudder.type
      analysed: rudder.own_load_analysis
      accepted: rudder.low_loads_accepted
      alternative: rudder.alternative_design
      B_1: rudder.bearing_force_1
      B_2: rudder.bearing_force_2
    if: rudder_type != "C" and not (position == "lower" and given(B_1) or position == "upper" and given(B_2))
    stands_if: analysed or accepted or alternative
    answer: analysed
    reason: It comes from the designer's own direct calculation.
  # Dimensions give too steep a taper where only the length in contact is stated.
  - {inputs: cone_taper, if: not given(cone_whole_length), answer: cone_whole_length}

kind: rudder_pintle
derived:
  # Where only part of the cone is in contact, the mean diameter of that part may lie to either side.
  - exact_to: >-
      (rounding(diameter) + rounding(cone_small_diameter)
      + (Max(diameter - cone_small_diameter - cone_taper*cone_length, 0) if given(cone_taper)
      else (diameter - cone_small_diameter)*(1 - cone_length/cone_whole_length) if given(cone_whole_length)
      else 0))/2 if given(cone_small_diameter) else rounding(diameter)
    inputs:
      cone_mean_diameter:
        - {if: given(cone_small_diameter), then: (diameter + cone_small_diameter)/2}
        - {if: given(cone_taper), then: diameter - cone_taper*cone_length/2}
own_figures:
  - inputs: [cone_taper]
    if: not given(cone_whole_length) and cone_taper*cone_length < diameter - cone_small_diameter
    answer: cone_whole_length

# What the dimensions of a coupling give, or leave room for.
kind: rudder
derived:
  # Where only part of the cone is in contact, the mean diameter of that part may lie to either side.
  - exact_to: >-
      (rounding(cone_large_diameter) + rounding(cone_small_diameter)
      + (Max(cone_large_diameter - cone_small_diameter - cone_taper*cone_length, 0) if given(cone_taper)
      else (cone_large_diameter - cone_small_diameter)*(1 - cone_length/cone_whole_length) if given(cone_whole_length)
      else 0))/2 if given(cone_small_diameter) else rounding(cone_large_diameter)
    inputs:
      cone_mean_diameter:
        - {if: given(cone_small_diameter), then: (cone_large_diameter + cone_small_diameter)/2}
        - {if: given(cone_taper), then: cone_large_diameter - cone_taper*cone_length/2}
  - let:
      bore: cone_small_diameter if given(cone_small_diameter) else 2*cone_mean_diameter - cone_large_diameter
    at_most:
      gudgeon_wall_thickness: (gudgeon_outer_diameter - bore)/2
      key_cone_diameter: cone_large_diameter
      bolt_first_moment: bolt_count*pi/4*bolt_diameter**2*bolt_mean_radius/1000
own_figures:
  - inputs: [cone_taper]
    if: not given(cone_whole_length) and cone_taper*cone_length < cone_large_diameter - cone_small_diameter
    answer: cone_whole_length

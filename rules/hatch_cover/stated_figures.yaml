# What bounds a stated figure, and where one stands although the computed figure is less favourable.
kind: hatch_cover
derived:
  - totals: {stacks: container_stack.mass}
    at_least:
      cargo_mass: Max(stacks, cargo_point_load/9.81 if given(cargo_point_load) else 0)
  # An elastic modulus is less than the first moment of the section's area about any axis, here the middle of the plate.
  - let:
      t_p: top_plate_thickness
      h_w: stiffener_web_height
      t_f: stiffener_flange_thickness
      of_plate: 1000*stiffener_spacing*t_p**2/4
      of_web: (2 if stiffener_profile == "u_beam" else 1)*h_w*stiffener_web_thickness*(t_p + h_w)/2
      of_flange: 0 if stiffener_profile == "flat_bar" else stiffener_flange_breadth*t_f*(h_w + (t_p + t_f)/2)
    at_most:
      stiffener_net_section_modulus: (of_plate + of_web + of_flange)/1000
  # The effective plating is no wider than the spacing.
  - at_most: {stiffener_buckling_modulus: stiffener_net_section_modulus}
    exact_to: rounding(stiffener_net_section_modulus)
own_figures:
  # 20.2.4(1)
  - inputs: accepted_wave_pressure
    stands_if: large_freeboard
    answer: large_freeboard
    reason: The Society has set the load for a very large freeboard.
  # Guidance C20.2.4-2 and -4
  - inputs: cargo_mass
    if: carries_containers
    stands_if: stacks_borne_in_part
    answer: stacks_borne_in_part
    reason: Some stacks stand partly on stanchions or on another cover, or are alternative stowages.

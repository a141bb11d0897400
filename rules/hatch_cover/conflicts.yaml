kind: hatch_cover
conflicts:
  - if: cargo_mass > 0 and cargo_pressure == 0 and cargo_point_load == 0 and not carries_containers
      and not project_cargo
    reason: The cover has a mass of cargo, but is said to carry no cargo of any kind.
  - if: cargo_mass == 0 and cargo_pressure > 0
    reason: The cover has a uniform cargo load, but no mass of cargo.
  - if: cargo_mass == 0 and project_cargo
    reason: The cover carries project cargo, but no mass of cargo.
  - if: cargo_point_load > 10*cargo_mass
    reason: The point load weighs more than all the cargo on the cover.
  - totals: {stacks: container_stack.mass}
    if: cargo_mass < 0.99*stacks
    reason: The stacks together are heavier than all the cargo on their cover.
  - if: construction == "single_skin" and given(lower_plate_thickness)
    reason: A single skin has no lower plate, but its thickness is stated.
  - if: construction == "single_skin" and lower_plate_carries_load
    reason: A single skin has no lower plate, but it is said to carry load.
  - if: analysis != "finite_element" and (given(element_width) or given(element_aspect_ratio) or given(web_elements))
    reason: A mesh is described, but the analysis is not by finite elements.
  # No section reaches the modulus that it would have with its neutral axis in the plate.
  - if: >-
      stiffener_net_section_modulus > 5*stiffener_web_height/1000
      *((2 if stiffener_profile == "u_beam" else 1)*stiffener_web_height*stiffener_web_thickness/3
      + (0 if stiffener_profile == "flat_bar" else stiffener_flange_breadth*stiffener_flange_thickness))
    reason: The section modulus is over five times what the stiffener's web and flange can give.
    between: [stiffener_net_section_modulus]
  # Every other corrosion addition of a stiffener is 1 mm, and no thickness can be stated as low as that.
  - symbols: {type_of_hull: ship.ship_type}
    if: >-
      stiffener_profile == "u_beam" and construction == "single_skin"
      and type_of_hull not in ("container_ship", "car_carrier")
      and (stiffener_web_thickness <= 2 or stiffener_flange_thickness <= 2)
    reason: The U-beam has a net section modulus, but the corrosion addition leaves nothing of its web or flange.
    between: [stiffener_net_section_modulus]
  - if: stiffener_buckling_modulus > 3*stiffener_net_section_modulus
    reason: The modulus for buckling is over three times the stiffener's section modulus with all its plating.
    between: [stiffener_buckling_modulus]
  # The stresses leave 1 % and 1 N/mm² for rounding. Whatever σ_y is, an element's normal stresses give 0.75 σ_x².
  - if: analysis != "finite_element" and normal_stress_y_wave != 0
    reason: Only finite elements have a stress σ_y, but one is stated under the wave load.
  - if: >-
      equivalent_stress_wave + 1 < 0.99*sqrt(
      (0.75 if analysis == "finite_element" else 1)*(normal_stress_x_wave if given(normal_stress_x_wave) else 0)**2
      + 3*(shear_stress_wave if given(shear_stress_wave) else 0)**2)
    reason: The equivalent stress under the wave load is less than its stated parts give.
    between: [equivalent_stress_wave, normal_stress_x_wave, shear_stress_wave]
  - if: >-
      equivalent_stress_wave + 1 < 0.99*sqrt(
      normal_stress_x_wave**2 - normal_stress_x_wave*normal_stress_y_wave + normal_stress_y_wave**2
      + 3*(shear_stress_wave if given(shear_stress_wave) else 0)**2)
    reason: The equivalent stress under the wave load is less than the element's stated stresses give.
  - if: analysis != "finite_element" and normal_stress_y_other != 0
    reason: Only finite elements have a stress σ_y, but one is stated under the other loads.
  - if: >-
      equivalent_stress_other + 1 < 0.99*sqrt(
      (0.75 if analysis == "finite_element" else 1)*(normal_stress_x_other if given(normal_stress_x_other) else 0)**2
      + 3*(shear_stress_other if given(shear_stress_other) else 0)**2)
    reason: The equivalent stress under the other loads is less than its stated parts give.
    between: [equivalent_stress_other, normal_stress_x_other, shear_stress_other]
  - if: >-
      equivalent_stress_other + 1 < 0.99*sqrt(
      normal_stress_x_other**2 - normal_stress_x_other*normal_stress_y_other + normal_stress_y_other**2
      + 3*(shear_stress_other if given(shear_stress_other) else 0)**2)
    reason: The equivalent stress under the other loads is less than the element's stated stresses give.

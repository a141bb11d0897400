kind: hatch_cover
conflicts:
  - if: cargo_mass > 0 and cargo_pressure == 0 and cargo_point_load == 0 and not carries_containers
      and not project_cargo
    reason: The cover has a mass of cargo, but is said to carry no cargo of any kind.
  - if: cargo_mass == 0 and cargo_pressure > 0
    reason: The cover has a uniform cargo load, but no mass of cargo.
  - if: cargo_mass == 0 and project_cargo
    reason: The cover carries project cargo, but no mass of cargo.
  - if: construction == "single_skin" and given(lower_plate_thickness)
    reason: A single skin has no lower plate, but its thickness is stated.
  - if: construction == "single_skin" and lower_plate_carries_load
    reason: A single skin has no lower plate, but it is said to carry load.
  - if: analysis != "finite_element" and (given(element_width) or given(element_aspect_ratio) or given(web_elements))
    reason: A mesh is described, but the analysis is not by finite elements.
  # Every other corrosion addition of a stiffener is 1 mm, and no thickness can be stated as low as that.
  - symbols: {type_of_hull: ship.ship_type}
    if: >-
      stiffener_profile == "u_beam" and construction == "single_skin"
      and type_of_hull not in ("container_ship", "car_carrier")
      and (stiffener_web_thickness <= 2 or stiffener_flange_thickness <= 2)
    reason: The U-beam has a net section modulus, but the corrosion addition leaves nothing of its web or flange.
    between: [stiffener_net_section_modulus]
  - if: analysis != "finite_element" and given(normal_stress_y_wave) and normal_stress_y_wave != 0
    reason: Only finite elements have a stress σ_y, but one is stated under the wave load.
  - if: analysis != "finite_element" and given(normal_stress_y_other) and normal_stress_y_other != 0
    reason: Only finite elements have a stress σ_y, but one is stated under the other loads.
  # A load leaves no structure without stress. Zeros show that its case was not worked.
  - if: >-
      equivalent_stress_wave == 0 or not given(equivalent_stress_wave) and normal_stress_x_wave == 0
      and shear_stress_wave == 0 and (not given(normal_stress_y_wave) or normal_stress_y_wave == 0)
    reason: The wave load acts on every cover, but the stress under it is zero.
    between: [equivalent_stress_wave, normal_stress_x_wave]
  - if: plate_buckling_ratio_wave == 0
    reason: The wave load acts on every cover, but the buckling ratio under it is zero.
  - if: >-
      (carries_containers or project_cargo or cargo_pressure > 0 or cargo_point_load > 0)
      and (equivalent_stress_other == 0 or not given(equivalent_stress_other) and normal_stress_x_other == 0
      and shear_stress_other == 0 and (not given(normal_stress_y_other) or normal_stress_y_other == 0))
    reason: The cover carries cargo, but the stress under the other loads is zero.
    between: [equivalent_stress_other, normal_stress_x_other]
  - if: >-
      (carries_containers or project_cargo or cargo_pressure > 0 or cargo_point_load > 0)
      and plate_buckling_ratio_other == 0
    reason: The cover carries cargo, but the buckling ratio under the other loads is zero.
    between: [plate_buckling_ratio_other]

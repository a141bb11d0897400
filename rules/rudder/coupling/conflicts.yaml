kind: rudder
conflicts:
  - {if: bolt_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - {if: flange_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - {if: key_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - {if: gudgeon_material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - if: nut_thread_diameter > cone_small_diameter + 1
    reason: The thread is wider than the cone's small end, through whose bore it must pass.
    between: [nut_thread_diameter]
  - if: >-
      coupling == "cone_hydraulic" and given(hydraulic_cone_has_key) and not hydraulic_cone_has_key
      and (given(key_shear_area) or given(key_contact_area))
    reason: A key's area is stated for a cone that is said to have no key.
    between: [hydraulic_cone_has_key, key_shear_area, key_contact_area]
  - if: 100*key_shear_area > cone_mean_diameter*cone_length
    reason: The key's shear area, which is in cm2, exceeds the cone's whole lengthwise section.
    between: [key_shear_area]
  - if: 100*key_contact_area > cone_mean_diameter*cone_length
    reason: The key's contact area, which is in cm2, exceeds the cone's whole lengthwise section.
    between: [key_contact_area]
  # The bolts need not lie on a circle, so 15 % more than its circumference is allowed.
  - if: bolt_count*bolt_diameter > 1.15*2*pi*bolt_mean_radius
    reason: So many bolts of this diameter cannot fit at their mean distance from the centre.
  - if: cone_large_diameter > 1.5*Max(stock_upper_diameter, stock_lower_diameter)
    reason: The cone is far thicker than either of stock_upper_diameter and stock_lower_diameter.
    between: [cone_large_diameter]

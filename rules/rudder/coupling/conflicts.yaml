# A material factor may be 0.01 too low, for rounding. Max picks the exponent on either side of 235 N/mm2.
# A yield stress under 200 N/mm2 keeps its value, so that its own check still fails.
kind: rudder
conflicts:
  - if: bolt_material_factor + 0.01 < (235/450)**0.75
    reason: No steel gives a material factor below 0.614.
  - if: bolt_yield >= 200 and bolt_material_factor + 0.01 < Max(235/bolt_yield, (235/bolt_yield)**0.75)
    reason: The material factor of the bolts is lower than the stated yield stress gives.
  - if: bolt_yield < 200 and bolt_material_factor + 0.01 < 235/bolt_yield
    reason: The material factor of the bolts is lower than the stated yield stress gives.
    between: [bolt_material_factor]
  - if: bolt_material_factor + 0.01 < Max(235/(0.7*bolt_tensile), (235/(0.7*bolt_tensile))**0.75)
    reason: The material factor of the bolts is lower than the stated tensile strength allows.
  - if: flange_material_factor + 0.01 < (235/450)**0.75
    reason: No steel gives a material factor below 0.614.
  - if: flange_yield >= 200 and flange_material_factor + 0.01 < Max(235/flange_yield, (235/flange_yield)**0.75)
    reason: The material factor of the flanges is lower than the stated yield stress gives.
  - if: flange_yield < 200 and flange_material_factor + 0.01 < 235/flange_yield
    reason: The material factor of the flanges is lower than the stated yield stress gives.
    between: [flange_material_factor]
  - if: flange_material_factor + 0.01 < Max(235/(0.7*flange_tensile), (235/(0.7*flange_tensile))**0.75)
    reason: The material factor of the flanges is lower than the stated tensile strength allows.
  - if: key_material_factor + 0.01 < (235/450)**0.75
    reason: No steel gives a material factor below 0.614.
  - if: key_yield >= 200 and key_material_factor + 0.01 < Max(235/key_yield, (235/key_yield)**0.75)
    reason: The material factor of the key is lower than the stated yield stress gives.
  - if: key_yield < 200 and key_material_factor + 0.01 < 235/key_yield
    reason: The material factor of the key is lower than the stated yield stress gives.
    between: [key_material_factor]
  - if: key_material_factor + 0.01 < Max(235/(0.7*key_tensile), (235/(0.7*key_tensile))**0.75)
    reason: The material factor of the key is lower than the stated tensile strength allows.
  - if: gudgeon_material_factor + 0.01 < (235/450)**0.75
    reason: No steel gives a material factor below 0.614.
  - if: gudgeon_yield >= 200 and gudgeon_material_factor + 0.01 < Max(235/gudgeon_yield, (235/gudgeon_yield)**0.75)
    reason: The material factor of the gudgeon is lower than the stated yield stress gives.
  - if: gudgeon_yield < 200 and gudgeon_material_factor + 0.01 < 235/gudgeon_yield
    reason: The material factor of the gudgeon is lower than the stated yield stress gives.
    between: [gudgeon_material_factor]
  - if: gudgeon_material_factor + 0.01 < Max(235/(0.7*gudgeon_tensile), (235/(0.7*gudgeon_tensile))**0.75)
    reason: The material factor of the gudgeon is lower than the stated tensile strength allows.

  # The cone may be longer than its contact with the gudgeon, and so more slender than the end diameters suggest.
  - if: >-
      cone_taper*cone_length > 1.05*(cone_large_diameter - cone_small_diameter) + 1
      or cone_taper*cone_length < 0.75*(cone_large_diameter - cone_small_diameter) - 1
    reason: The taper does not agree with the cone's end diameters and length.
    between: [cone_taper, cone_small_diameter]
  - if: >-
      Abs(2*cone_mean_diameter - cone_large_diameter - cone_small_diameter)
      > 0.5*(cone_large_diameter - cone_small_diameter) + 2
    reason: The cone's mean diameter does not lie about midway between its ends.
    between: [cone_mean_diameter]
  - if: cone_mean_diameter + 1 < cone_large_diameter - cone_taper*cone_length
    reason: The cone's mean diameter is less than its taper and length leave at the small end.
    between: [cone_mean_diameter]
  - if: nut_thread_diameter > cone_small_diameter + 1
    reason: The thread is wider than the cone's small end, through whose bore it must pass.
    between: [nut_thread_diameter]
  - if: >-
      2*gudgeon_wall_thickness - 2 > gudgeon_outer_diameter
      - (cone_small_diameter if given(cone_small_diameter) else 2*cone_mean_diameter - cone_large_diameter)
    reason: The gudgeon's wall is thicker than its outer diameter leaves around the cone.
    between: [gudgeon_wall_thickness]

  - if: >-
      coupling == "cone_hydraulic" and given(hydraulic_cone_has_key) and not hydraulic_cone_has_key
      and (given(key_shear_area) or given(key_contact_area))
    reason: A key's area is stated for a cone that is said to have no key.
    between: [hydraulic_cone_has_key, key_shear_area, key_contact_area]
  - if: key_cone_diameter > cone_large_diameter + 1
    reason: The cone is wider at the key than at its large end.
    between: [key_cone_diameter]
  - if: 100*key_shear_area > cone_mean_diameter*cone_length
    reason: The key's shear area, which is in cm2, exceeds the cone's whole lengthwise section.
    between: [key_shear_area]
  - if: 100*key_contact_area > cone_mean_diameter*cone_length
    reason: The key's contact area, which is in cm2, exceeds the cone's whole lengthwise section.
    between: [key_contact_area]
  - if: 1000*bolt_first_moment > 1.05*bolt_count*pi/4*bolt_diameter**2*bolt_mean_radius
    reason: The bolts' first moment is more than their number, diameter and mean distance from the centre give.
    between: [bolt_first_moment, bolt_mean_radius]
  # The bolts need not lie on a circle, so 15 % more than its circumference is allowed.
  - if: bolt_count*bolt_diameter > 1.15*2*pi*bolt_mean_radius
    reason: So many bolts of this diameter cannot fit at their mean distance from the centre.
  - if: cone_large_diameter > 1.5*Max(stock_upper_diameter, stock_lower_diameter)
    reason: The cone is far thicker than either of stock_upper_diameter and stock_lower_diameter.
    between: [cone_large_diameter]

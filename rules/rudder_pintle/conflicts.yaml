# A material factor may be 0.01 too low, for rounding. Max picks the exponent on either side of 235 N/mm2.
# A yield stress under 200 N/mm2 keeps its value, so that its own check still fails.
kind: rudder_pintle
conflicts:
  - if: material_factor + 0.01 < (235/450)**0.75
    reason: No steel gives a material factor below 0.614.
  - if: yield_stress >= 200 and material_factor + 0.01 < Max(235/yield_stress, (235/yield_stress)**0.75)
    reason: The material factor of the pintle is lower than the stated yield stress gives.
  - if: yield_stress < 200 and material_factor + 0.01 < 235/yield_stress
    reason: The material factor of the pintle is lower than the stated yield stress gives.
    between: [material_factor]
  - if: material_factor + 0.01 < Max(235/(0.7*tensile_strength), (235/(0.7*tensile_strength))**0.75)
    reason: The material factor of the pintle is lower than the stated tensile strength allows.

  # The cone may be longer than its contact with the gudgeon, and so more slender than the end diameters suggest.
  - if: >-
      cone_taper*cone_length > 1.05*(diameter - cone_small_diameter) + 1
      or cone_taper*cone_length < 0.75*(diameter - cone_small_diameter) - 1
    reason: The taper does not agree with the cone's end diameters and length.
    between: [cone_taper, cone_small_diameter]
  - if: >-
      Abs(2*cone_mean_diameter - diameter - cone_small_diameter)
      > 0.5*(diameter - cone_small_diameter) + 2
    reason: The cone's mean diameter does not lie about midway between its ends.
    between: [cone_mean_diameter]
  - if: cone_mean_diameter + 1 < diameter - cone_taper*cone_length
    reason: The cone's mean diameter is less than its taper and length leave at the small end.
    between: [cone_mean_diameter]
  - if: nut_thread_diameter > cone_small_diameter + 1
    reason: The thread is wider than the cone's small end, through whose bore it must pass.
    between: [nut_thread_diameter]

  - symbols: {A: rudder.area, V: ship.speed}
    if: position == "lower" and bearing_force < 132*A*V**2/100
    reason: The force, which is in N, is under a hundredth of what the rudder's area and the ship's speed suggest.
    between: [bearing_force]

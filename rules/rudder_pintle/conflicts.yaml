kind: rudder_pintle
conflicts:
  - {if: material_factor < 0.61, reason: No steel gives a material factor under 0.614.}
  - if: nut_thread_diameter > cone_small_diameter + 1
    reason: The thread is wider than the cone's small end, through whose bore it must pass.
    between: [nut_thread_diameter]
  - symbols: {A: rudder.area, V: ship.speed}
    if: position == "lower" and bearing_force < 132*A*V**2/100
    reason: The force, which is in N, is under a hundredth of what the rudder's area and the ship's speed suggest.
    between: [bearing_force]

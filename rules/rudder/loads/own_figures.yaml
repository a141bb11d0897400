# Where a stated load stands although the computed one is greater.
kind: rudder
own_figures:
  # Guidance C3.1.1-2. For an ordinary rudder the clause fixes the force and the torque.
  - inputs: &hydrodynamic [force_ahead, force_astern, torque_ahead, torque_astern, lower_torque_ahead, lower_torque_astern,
      profile_factor_ahead, profile_factor_astern, pressure_centre_ahead, pressure_centre_astern,
      sheltered_pressure_centre_ahead, sheltered_pressure_centre_astern]
    if: given(profile) and profile in ("high_lift", "fish_tail") or blade_form == "nozzle"
    stands_if: low_loads_accepted or blade_form == "nozzle" and special_design_accepted
    answer: low_loads_accepted
    reason: It comes from tests or calculations that the Society has accepted.
  - inputs: *hydrodynamic
    stands_if: alternative_design
    reason: The rudder is an alternative design.
  - inputs: profile_factor_astern
    stands_if: given(profile) and profile == "high_lift"
    reason: The table's figure is for a high-lift rudder whose own is not known.

  # 3.4.1-2 allows a direct calculation. A spade is statically determinate, so no calculation finds less for it.
  - inputs: &structural [neck_moment, coupling_moment, bearing_force_1, bearing_force_2, bearing_force_3, cone_bending_moment]
    if: type != "C"
    stands_if: &analysed own_load_analysis or low_loads_accepted or alternative_design
    answer: own_load_analysis
    reason: It comes from the designer's own direct calculation.
  - {inputs: *structural, if: type != "C" and load_method == "simplified", answer: load_method}
  # So is the blade of a semi-spade below its pintle.
  - inputs: &in_blade [blade_moment, blade_shear, cutout_moment, cutout_shear]
    if: type in ("A", "B")
    stands_if: *analysed
    answer: own_load_analysis
    reason: It comes from the designer's own direct calculation.
  - {inputs: *in_blade, if: 'type in ("A", "B") and load_method == "simplified"', answer: load_method}

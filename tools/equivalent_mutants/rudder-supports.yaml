rudder_bearing.bush_standard:
  "let.t_pintle: _p0 + 5 if d_p0 <<< to <=>> 300 else 0.03*d": Both formulas give 20 mm at 300 mm.
  "let.t_neck: *d_l + 2 if d_l <<< to <=>> 300 else 0.03*d": Both formulas give 17 mm at 300 mm.
rudder_bearing.length:
  "revisions.0.check.waived.if: L <<> to >=>> d and length_ac": A bearing one diameter long passes without the waiver.
rudder.carrier_bolt_area:
  "let.d: d_u if increase <<> to >=>> 1 and hard_over": With no increase both readings give the same diameter.
rudder.gudgeon_wall_thickness:
  "let.d: d_l if increase <<> to >=>> 1 and hard_over": With no increase both readings give the same diameter.

rudder.coupling_material_factor:
  "let.e: 0.75 if sigma <<> to >=>> 235 else 1": At 235 N/mm2 the factor is 1 with either exponent.
rudder_pintle.material_factor:
  "let.e: 0.75 if sigma_Y <<> to >=>> 235 else 1": At 235 N/mm2 the factor is 1 with either exponent.

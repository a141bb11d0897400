rudder.coupling_material_factor:
  "let.e: 0.75 if sigma <<> to >=>> 235 else 1": At 235 N/mm2 the factor is 1 with either exponent.
rudder_pintle.material_factor:
  "let.e: 0.75 if sigma_Y <<> to >=>> 235 else 1": At 235 N/mm2 the factor is 1 with either exponent.
rudder.trunk_steel_factor:
  "let.e: 0.75 if sigma_Y <<> to >=>> 235 else 1": At 235 N/mm2 the factor is 1 with either exponent.
rudder.hull_steel_factor:
  "cases.flange.sigma_B: e_tensile) else <<510 to 511>>": Any strength from 510 N/mm2 suits every grade.
  "cases.gudgeon.sigma_B: n_tensile) else <<510 to 511>>": Any strength from 510 N/mm2 suits every grade.
  "cases.trunk.sigma_B: k_tensile) else <<510 to 511>>": Any strength from 510 N/mm2 suits every grade.
rudder.nominal_taper:
  "let.c_stated: e_taper - 1/12) <<<= to <>> rounding(cone_t": No decimal lies exactly half a unit from 1/12.
rudder_pintle.nominal_taper:
  "let.c_stated: e_taper - 1/12) <<<= to <>> rounding(cone_t": No decimal lies exactly half a unit from 1/12.

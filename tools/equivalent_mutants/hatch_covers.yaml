hatch_coaming.wave_pressure:
  "let.C_1.0.if: L_1 <<<= to <>> 350": Both branches give 10.75 there.
  "let.b: 0 + (1 if x/L_1 <<< to <=>> 0.45 else 1.5)*": The factor multiplies zero there.
hatch_cover.stiffener_torsional_buckling:
  "let.kappa_T: ion or lambda_T <<<= to <>> 0.2 else 1/(Phi": Both branches give 1 there.
hatch_cover.vertical_acceleration:
  "let.m.0.if: x/L_1 <<<= to <>> 0.2": Both branches give 1 there.
  "let.m.1.if: x/L_1 <<<= to <>> 0.7": Both branches give 1 there.
hatch_cover.wave_pressure:
  "let.P_I: f + 116) if L_f <<<= to <>> 100 else 9.81*3": Both branches agree at 100 m.
  "let.P_forward.1.if: L_f <<<= to <>> 100": Both branches agree at 100 m.
hatch_cover_girder.effective_breadth:
  "let.share.0.if: 1 <= n <= <<3 to 4>>": Four point loads are outside the table.
  "let.share.1.else.points: <<8 to 9>>": The row is level from 7 on.
hatch_cover_securing_device.stress:
  "let.e: 0.75 if sigma_F <<> to >=>> 235 else 1.00": The base is 1 there.
hatch_cover_stopper.wave_pressure:
  "let.b: 0 + (1 if x/L_1 <<< to <=>> 0.45 else 1.5)*": The factor multiplies zero there.
hatch_cover_support.friction_force:
  "let.mu.0.if: ion_coefficient <<>= to >>> 0.5": Every branch gives 0.5 there.

rudder.stock_material_factor:
  "let.e: 0.75 if sigma_Y <<> to >=>> 235 else 1": K is 1 at 235 with either exponent.
rudder.force:
  "let.V_ahead: _ship if V_ship <<>= to >>> 10 else (V_ship": Both branches give 10 knots there.
rudder.direct_calculation:
  'let.acting: ype == "C" else <<1 to 2>>, 1, 1]': Any number but 0 makes a support act.
  'let.acting: == "C" else 1, <<1 to 2>>, 1]': Any number but 0 makes a support act.
  'let.acting: "C" else 1, 1, <<1 to 2>>]': Any number but 0 makes a support act.
  "let.l_1.table.C: <<0 to 1>>": A free end without load carries nothing.
  "let.I_any: <<1 to 2>>": It stands only where the inertia has no effect.
  "let.c_1.table.C: <<0 to 1>>": A spade has no first support.

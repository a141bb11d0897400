container_hull.torsional_moment:
  "let.K_2: 300)**2) if L_1 <<< to <=>> 300 else 1": Both branches give 1 at 300 m.
steel_member.grade:
  "let.fitted.table.FH: <<5 to 6>>": No required grade ranks above 5, so any higher rank compares alike.
vehicle_deck.plate_thickness:
  "let.P: W*S/b if b <<> to >=>> S else W": Both branches give W where b equals S.
  "let.close_wheels: n > 1 and e <<< to <=>> (n - 1)*(2*S +": Both formulas agree where the wheels are 2S + a apart.
container_section.horizontal_moment:
  "valid_for.0.if: x/L <= <<1 to 2>>": The table gives no value beyond 1 either; the condition only words the reason.

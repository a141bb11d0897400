id: rudder.end_plate_thickness
title: {en: Top and bottom plates of the blade, ja: 舵の頂板及び底板}
clause: {IACS UR S10: "5.2"}
borrowed_by: [C, CS]
symbols:
  t: rudder.plate_thickness in mm
applies_to:
  - {if: not given(profile) or profile != "single_plate", otherwise: The blade is a single plate.}
  - {if: given(end_plate_thickness), otherwise: The top and bottom plates are taken to be as thick as the plating.}
check: {actual: end_plate_thickness, at_least: t, unit: mm}
revisions:
  - {effective: {}, applies: true}
example_inputs: {t: 17, end_plate_thickness: 17}
examples:
  - {title: at the limit, contract: 2027-01-01, expect: {status: pass, limit: 17, evidence: borrowed}}
  - {title: thinner, contract: 2027-01-01, inputs: {end_plate_thickness: 16}, expect: {status: fail}}
  - {title: as the plating, contract: 2027-01-01, inputs: {end_plate_thickness: ~}, expect: {status: not-applicable}}
  - {title: a single plate, contract: 2027-01-01, inputs: {profile: single_plate}, expect: {status: not-applicable}}

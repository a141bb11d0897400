id: rudder.single_plate_thickness
title: {en: Plate between arms}
clause: {C: made up}
printed_in: [csr-2023]
check: {actual: plate_thickness, at_least: arm_spacing/50, unit: mm}
revisions:
  - {effective: {}, applies: true}

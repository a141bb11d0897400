id: sole_piece.section_modulus_z
title: {en: Sole piece modulus}
clause: {C: made up}
printed_in: [csr-2023]
check: {actual: section_modulus_z, at_least: bearing_force*length/100, unit: cm3}
revisions:
  - {effective: {}, applies: true}

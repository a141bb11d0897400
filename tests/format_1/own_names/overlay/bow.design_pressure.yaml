id: bow.design_pressure
title: {en: Bow pressure}
clause: {C: made up}
printed_in: [csr-2023]
check: {actual: design_pressure, at_least: 0.2, unit: MPa}
revisions:
  - {effective: {}, applies: true}

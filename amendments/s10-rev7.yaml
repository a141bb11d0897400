amendment: s10-rev7
title: {en: "IACS UR S10 Rev.7: rudders", ja: 舵に関する事項（IACS UR S10 Rev.7）}
document: amendment to Parts C and CS and their Guidance, held without its supplementary provisions
edition: "2024"
books: [C, CS]
in_force: 2024-07-01
binds: contract_date
earlier_ships: shall_keep
assumed:
  # IACS adopted Rev.7 in February 2023, and the Rev.8 document shows it as in force. It names only the rewritten
  # Part C, so that it binds a ship under the former one is assumed at any date.
  if: contract_date >= date("2023-02-01") and (contract_date < date("2027-01-01") or former_part_c)
  reason: The S10 Rev.7 document does not say which ships it binds, or from when; its date is assumed to be IACS's.

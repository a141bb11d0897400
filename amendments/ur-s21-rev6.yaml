amendment: ur-s21-rev6
title: {en: "IACS UR S21 Rev.6: hatch covers and coamings (not held)", ja: 倉口蓋及び倉口縁材（IACS UR S21 Rev.6、未入手）}
document: ClassNK's amendment is not held; IACS UR S21 Rev.6 replaces UR S21A
books: [C]
in_force: 2024-07-01
binds: contract_date
earlier_ships: shall_keep
scope:
  if: not (ship_type == "bulk_carrier" and length >= 90)
  otherwise: It does not cover bulk carriers under Part CSR-B&T.
assumed:
  if: contract_date >= date("2024-07-01")
  reason: The date of UR S21 Rev.6 is that of IACS; ClassNK's own was not found, and may be earlier.
supersedes: [hatch_*, container_stack.*, csr_hatch_*.scope]
compared: hatch_text_compared

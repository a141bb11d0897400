amendment: csr-2023
title: {en: Common Structural Rules of January 2023 (not held), ja: 共通構造規則 2023 年 1 月版（未入手）}
document: not held; the edition of January 2023 replaces that of January 2022
books: [CSR]
in_force: 2023-07-01
binds: contract_date
earlier_ships: shall_keep
assumed:
  if: contract_date >= date("2023-07-01")
  reason: The date of the CSR of January 2023 is that of IACS; ClassNK's own was not found, and may be earlier.
supersedes: ["*"]
compared: csr_text_compared

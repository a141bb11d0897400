amendment: unheld-2016-2024
title: {en: Rudder changes between the 2016 text and S10 Rev.7, ja: 2016 年改正から S10 Rev.7 までの舵の改正（未入手）}
document: not held; the Rev.7 document prints these changes as already made
books: [C]
binds: unknown
between: [2016-rule-34-2, s10-rev7]
# The first contract dates of IACS UR S10 Rev.5 and Rev.6.
likely_between: [2019-07-01, 2021-01-01]

amendment: 2012-rule-48
title: {en: "Moist cargoes; rudder bearing clearance", ja: 含水貨物、舵のベアリングクリアランス}
document: Rule No.48 of 2012-11-15
edition: "2012"
books: [C]
in_force: 2012-11-15
binds: all_ships

amendment: s10-rev8
title: {en: "IACS UR S10 Rev.8: rudder horn and rudder", ja: ラダーホーン及び舵（IACS UR S10 Rev.8）}
document: amendment DH25-14 to Part C and to the Guidance for Parts C and CS and for inland waterway ships
edition: "2027"
# For the former Part C it amends ten listed items of the Guidance, which hold every change that moves a number.
books: [C, CS, inland]
in_force: 2027-01-01
binds: contract_date
earlier_ships: shall_keep
current: true

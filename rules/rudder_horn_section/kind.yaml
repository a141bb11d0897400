# Its inputs and rules are the horn's own, in rules/rudder_horn/section/.
kind: rudder_horn_section
title: {en: Further section of a rudder horn, ja: ラダーホーンの断面}
part_of: rudder_horn

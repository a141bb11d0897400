# Its inputs and rules are the sole piece's own, in rules/sole_piece/section/.
kind: sole_piece_section
title: {en: Further section of a sole piece, ja: シューピースの断面}
part_of: sole_piece

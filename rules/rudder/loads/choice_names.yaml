choice_names:
  rudder.trunk_sign_reading: {minus: [差, マイナス], plus: [和, プラス]}
  rudder.flap_centre_reading: {ordinary: [通常の値], own_table: [検査要領の表の値]}

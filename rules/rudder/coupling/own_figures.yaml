kind: rudder
own_figures:
  # Dimensions give too steep a taper where only the length in contact is stated.
  - {inputs: cone_taper, if: not given(cone_whole_length), answer: cone_whole_length}

"""The formula language: text to sympy, sympy to a NumPy program, and the program back to text."""

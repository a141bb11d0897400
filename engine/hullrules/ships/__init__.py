"""Reads ships and finds their contract date under IACS PR No.29."""

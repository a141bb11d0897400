"""What a vessel is, and its contract date under IACS PR No.29."""

"""Writes an edited fleet: into its own YAML files, or as a new one."""

"""The local server: the workbench in a browser, and the HTTP API."""

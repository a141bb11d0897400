"""The workbench in the browser. The page keeps what is typed; each answer follows from that and the files alone."""

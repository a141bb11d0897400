"""Starts the command, with the settings that must be made before its imports."""

import gc
import os


def start() -> None:
    """What `hullrules` and `python -m hullrules` run."""
    # A run makes very many small objects and frees few, so frequent collections only cost time.
    gc.set_threshold(10_000_000)
    # Our matrices are tiny, and OpenBLAS would start a busy thread for each core as NumPy is imported.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    from hullrules.cli import main

    main()


if __name__ == "__main__":
    start()

"""The data sheet is tested on the same products as its drawing."""

from drawing.conftest import block_with, couplings, engine_duty, workbench

__all__ = ["block_with", "couplings", "engine_duty", "workbench"]

"""Run by the tests' processes and kernels as they start."""

import gc

# Python's default searches all of sympy and matplotlib for garbage so often that it takes a tenth
# of the time.
gc.set_threshold(50_000)

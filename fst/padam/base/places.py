"""Where the compiler writes the archives, and the engine finds them."""

import os

DATA = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")
SHARED = "shared"  # The folder in DATA for what several languages use.
MODELS = {"default": "model", "open": "open"}  # Each shipped model's folder, in a language's.

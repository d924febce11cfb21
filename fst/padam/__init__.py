"""A finite-state toolkit for Hindi and Tamil."""

from padam.errors import PadamError

__all__ = ["PadamError"]

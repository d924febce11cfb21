"""Reads FAR archives and runs their transducers. It knows no language, and needs no Pynini."""

from padam.engine.archive import Archive
from padam.engine.lattice import Decoder, Slot
from padam.engine.transducer import Cascade, Transducer

__all__ = ["Archive", "Cascade", "Decoder", "Slot", "Transducer"]

"""Any OpenFst archive, for users. padam's own grammars do not go through this package."""

from padam.engine.public.archive import Archive
from padam.engine.public.transducers import Cascade, Transducer

__all__ = ["Archive", "Cascade", "Transducer"]

"""The check that commands make before they import an optional dependency."""

from importlib.util import find_spec

from padam.base.errors import PadamError

_MODULES = {"compile": ("pynini",), "train": ("pynini", "pycrfsuite")}


def require(extra: str, purpose: str) -> None:
    """Raises unless `padam[extra]` is installed. `purpose` is what needs it: "padam build"."""
    for module in _MODULES[extra]:
        if find_spec(module) is None:
            raise PadamError(
                f"{purpose} needs {module}: install padam with the extra padam[{extra}]"
            )

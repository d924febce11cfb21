from padam.engine.arrays import Arrays

def to_columns(arrays: Arrays) -> tuple[list[bytes], int]:
    """The five columns, and the number of arcs."""

def from_columns(arrays: Arrays, given: list[bytes], start: int, states: int, arcs: int) -> None:
    """Fills the arrays, and checks them as it would those of any archive."""

def as_vector(arrays: Arrays, header: bytes) -> bytes:
    """The header, and then the body of a `vector` FST."""

from padam.engine.arrays import Arrays

def counts(arrays: Arrays) -> dict[str, int]:
    """`states`, `arcs`, `final_states`, `input_epsilons` and `output_epsilons`; whether it is
    an `acceptor` and `weighted`; and its `start` state."""

def states_of(arrays: Arrays) -> list[tuple[float, list[tuple[int, int, float, int]]]]:
    """Each state's final weight, and its arcs as (input, output, weight, target)."""

class Usage:
    """How one side of a transducer uses its labels."""

    def __init__(self, arrays: Arrays, output: bool) -> None: ...
    @property
    def labels(self) -> frozenset[int]:
        """All but epsilon."""
    @property
    def copied(self) -> frozenset[int]:
        """The labels below 256 that some arc has on both sides."""
    @property
    def treatment(self) -> list[int]:
        """A number for each label below 256. Labels that have the same arcs have the same one."""
    @property
    def treatment_between(self) -> list[int]:
        """The same, for the arcs that may follow a whole UTF-8 character or begin the text."""
    @property
    def treatment_last(self) -> list[int]:
        """The same, for the arcs that may stand where a character lacks only its last byte."""
    @property
    def spells_utf8(self) -> bool:
        """Whether some path begins with well-formed UTF-8 that is more than ASCII."""
    @property
    def breaks_utf8(self) -> bool:
        """Whether some path is not well-formed UTF-8."""

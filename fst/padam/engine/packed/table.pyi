class Table:
    """A transducer by letters. `view` begins at a multiple of 8, and errors begin with `name`."""

    def __init__(self, view: memoryview, name: str) -> None: ...

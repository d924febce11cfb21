class Table:
    """A transducer by letters. `data` begins at a multiple of 8, and errors begin with `name`."""

    def __init__(self, data: memoryview, name: str) -> None: ...

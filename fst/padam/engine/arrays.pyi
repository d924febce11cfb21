class Arrays:
    @property
    def code_points(self) -> bool:
        """Whether its labels are characters rather than UTF-8 bytes."""
    def read_vector(self, view: memoryview, start: int, states: int) -> int:
        """Fills a new transducer from the body of a `vector` FST, and gives that body's size."""
    def read_const(self, states: memoryview, arcs: memoryview, start: int) -> None:
        """Fills a new transducer from the two arrays of a `const` FST."""

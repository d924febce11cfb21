from padam.engine.arrays import Arrays

def letter_table(arrays: Arrays, usual: str) -> bytes | None:
    """What `Table` reads; None if the labels are not bytes, or epsilons loop within a letter.

    Of a transducer that reads over 1,000 letters, the table holds only the `usual` ones.
    """

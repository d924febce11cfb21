from padam.engine.readings import Readings

def written(
    number: int,
    comments: list[tuple[str, ...]],
    lengths: list[int],
    joined: bytearray,
    readings: Readings,
    groups: list[str],
    endings: tuple[dict[str, str], dict[str, str]],
) -> bytes:
    """Sentences from `number` on. `endings[joined][group]` is a word's last four columns."""

from functools import partial
from typing import Any

import padam
from padam.cli import options


@options.command('padam verbalize -t "15 अगस्त 1947 को ₹5.50"')
@options.reads_text
@options.script
@options.speakable
@options.own_readings
def command(streams: options.Streams, speakable: bool, **settings: Any) -> None:
    verbalize = partial(padam.load(model="rules", **settings).verbalize, speakable=speakable)
    padam.convert_lines(verbalize, in_parts=True, **streams)

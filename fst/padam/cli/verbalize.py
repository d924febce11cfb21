import padam
from padam.cli import options


@options.command('padam verbalize -t "15 अगस्त 1947 को ₹5.50"')
@options.reads_text
def command(streams: options.Streams, lang: str | None) -> None:
    padam.convert_lines(padam.load(lang, "rules").verbalize, in_parts=True, **streams)

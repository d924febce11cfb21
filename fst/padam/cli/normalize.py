import padam
from padam.cli import options


@options.command('padam normalize -t "हिन्दी में लिखी गयी"')
@options.reads_text
def command(streams: options.Streams, lang: str | None) -> None:
    padam.convert_lines(padam.load(lang, "rules").normalize, in_parts=True, **streams)

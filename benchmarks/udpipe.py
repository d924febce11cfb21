"""UDPipe 1 as a peer: `python benchmarks/udpipe.py train CORPUS MODEL`, or `tag MODEL < TEXT`."""

import sys
from pathlib import Path

from ufal import udpipe


def train(corpus: Path, model: Path) -> None:
    """One iteration, which is enough for timing: the model's size and speed hardly change."""
    reader = udpipe.InputFormat.newConlluInputFormat()
    reader.setText(corpus.read_text(encoding="utf-8"))
    sentences, sentence = udpipe.Sentences(), udpipe.Sentence()
    while reader.nextSentence(sentence):
        sentences.push_back(sentence)
        sentence = udpipe.Sentence()
    error = udpipe.ProcessingError()
    trained = udpipe.Trainer.train(
        "morphodita_parsito", sentences, udpipe.Sentences(), "none", "iterations=1", "none", error
    )
    if error.occurred():
        sys.exit(error.message)
    model.write_bytes(trained)


def tag(model: Path) -> None:
    """With UDPipe's rule-based tokenizer, which is faster than its trained one."""
    loaded = udpipe.Model.load(str(model))
    pipeline = udpipe.Pipeline(
        loaded, "generic_tokenizer", udpipe.Pipeline.DEFAULT, udpipe.Pipeline.NONE, "conllu"
    )
    while lines := sys.stdin.readlines(1 << 20):
        sys.stdout.write(pipeline.process("".join(lines)))


if __name__ == "__main__":
    if sys.argv[1] == "train":
        train(Path(sys.argv[2]), Path(sys.argv[3]))
    else:
        tag(Path(sys.argv[2]))

"""Tags files on a Dask cluster: `python tag_with_dask.py "corpus/*.txt" OUT [SCHEDULER]`.

Each line is a sentence. Without a scheduler's address it starts two workers on this machine.
Every worker needs padam installed, and must see the same paths.
"""

import sys

import dask.bag
from dask.distributed import Client, LocalCluster

import padam


def tagged(lines, pipeline):
    sentences = pipeline("".join(lines), lines=True)
    return [" ".join(f"{word.text}/{word.upos}" for word in one.words) for one in sentences]


if __name__ == "__main__":
    files, out, *scheduler = sys.argv[1:]
    local = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with Client(scheduler[0] if scheduler else LocalCluster(**local)):
        lines = dask.bag.read_text(files, blocksize="4MB", encoding="utf-8")
        lines.map_partitions(tagged, padam.load()).to_textfiles(out, encoding="utf-8")

"""Writes archives as users' own Pynini and OpenFst programs do."""

import pynini
import pywrapfst

from padam.engine import Archive
from padam.engine.packed.writing import packed
from padam.grammar import grammar


def write(path, far_type="sttable", fst_type="vector", **members):
    arc_type = next(iter(members.values())).arc_type() if members else "standard"
    writer = pywrapfst.FarWriter.create(str(path), arc_type=arc_type, far_type=far_type)
    for key in sorted(members):
        writer[key] = pywrapfst.convert(members[key], fst_type)
    del writer
    return path


def table(*symbols):
    found = pynini.SymbolTable()
    for symbol in ("<eps>", *symbols):
        found.add_symbol(symbol)
    return found


def pairs(rows, read="byte", written=None):
    """A token type is "byte", "utf8", or a symbol table, which is then attached."""
    written = read if written is None else written
    machine = pynini.string_map(rows, input_token_type=read, output_token_type=written)
    if not isinstance(read, str):
        machine.set_input_symbols(read)
    if not isinstance(written, str):
        machine.set_output_symbols(written)
    return machine


def rule(old, new, token_type, alphabet):
    """Rewrites everywhere. The alphabet is a text, or a range of labels."""
    with pynini.default_token_type(token_type):
        if isinstance(alphabet, str):
            letters = map(pynini.escape, sorted(set(alphabet + old + new)))
        else:
            letters = (f"[{label}]" for label in alphabet)
        anything = pynini.union(*letters).star.optimize()
        return pynini.cdrewrite(pynini.cross(old, new), "", "", anything).optimize()


def answer(text, machine, read="byte", written=None):
    """Pynini's best output."""
    lattice = pynini.compose(pynini.accep(text, token_type=read), machine)
    if not lattice.num_states():
        return None
    return pynini.shortestpath(lattice).string(read if written is None else written)


def installed(code, key):
    """One of padam's own members, as Pynini reads it."""
    return pynini.Fst.read_from_string(bytes(grammar(code).stored(key)))


def pack(path, usual="abकख"):
    """Packs a FAR beside itself, with a letter table for each member that can have one."""
    archive, target = Archive(path), path.with_suffix(".pack")
    target.unlink(missing_ok=True)  # An earlier one may still be mapped.
    target.write_bytes(b"".join(packed(archive, archive.stored, lambda _: True, usual)))
    return target

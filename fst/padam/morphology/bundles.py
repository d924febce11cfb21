"""Bundles of features as users write them: UD's or UniMorph's, whole or in part."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple

from padam.base.errors import PadamError, unknown
from padam.base.features import parse_features

UPOS = "NOUN PROPN PRON DET NUM ADJ ADV VERB AUX ADP PART CCONJ SCONJ INTJ PUNCT SYM X"
# The universal features, in the order in which a paradigm is printed.
UNIVERSAL = {
    "Polarity": "Pos Neg",
    "Voice": "Act Pass Cau Mid Rcp Antip Dir Inv Bfoc Lfoc",
    "VerbForm": "Inf Conv Part Ger Gdv Vnoun Sup Fin",
    "Mood": "Ind Sub Imp Cnd Pot Nec Opt Des Jus Prp Qot Adm Int Irr",
    "Tense": "Pres Past Fut Imp Pqp",
    "Aspect": "Imp Hab Prog Perf Iter Prosp",
    "Polite": "Infm Form Elev Humb",
    "Number": "Sing Plur Dual Tri Pauc Grpa Grpl Inv Count Ptan Coll",
    "Person": "0 1 2 3 4",
    "Gender": "Masc Fem Com Neut",
    "Case": "Nom Acc Ins Com Dat Ben Abl Gen Loc Voc Erg Abs Par Ess Tra Abe Ine Ill Ela All Ter",
    "Animacy": "Anim Hum Inan Nhum",
    "Clusivity": "In Ex",
    "Definite": "Def Ind Spec Cons Com",
    "Degree": "Pos Equ Cmp Sup Abs Aug Dim",
    "Evident": "Fh Nfh",
    "NumType": "Card Ord Mult Frac Sets Dist Range",
    "PronType": "Prs Rcp Art Int Rel Exc Dem Emp Tot Neg Ind",
    **dict.fromkeys(("Poss", "Reflex", "Abbr", "Foreign", "Typo"), "Yes"),
}
# Common tags of the UniMorph schema: no mistake, even in a language that has no such forms.
UNIMORPH = (
    "N PROPN ADJ PRO DET NUM ADV V V.PTCP V.CVB V.MSDR AUX ADP PART CONJ 1 2 3 SG DU PL MASC FEM "
    "NEUT NOM ACC ERG ABS DAT GEN INS COM ABL VOC BEN LOC PRS PST FUT IPFV PFV PRF PROG HAB PROSP "
    "IND SBJV COND IMP OPT POT FIN NFIN POS NEG ACT PASS MID CAUS INFM FORM CMPR SPRL DEF INDF"
)

_SEPARATOR = re.compile(r'[|;,"\s]+')
_EQUALS = re.compile(r"\s*=\s*")

Inventory = Mapping[str, Collection[str]]


class Bundle(NamedTuple):
    upos: str  # Empty for any.
    features: dict[str, str]


class BundleReader:
    """`unimorph` maps sets of tags to `UPOS⇥FEATS`, and `own` gives the language's UD features."""

    def __init__(self, unimorph: Collection[tuple[str, str]], own: Callable[[], Inventory]) -> None:
        self._own = own
        keyed = [(frozenset(tags.split(";")), value) for tags, value in unimorph]
        self._unimorph = sorted(keyed, key=lambda pair: -len(pair[0]))
        self._tags = {*UNIMORPH.split(), *(tag for tags, _ in keyed for tag in tags)}

    def read(self, text: str) -> Bundle | None:
        """None for features that are valid, but that no form of the language can have."""
        items = [item for item in _SEPARATOR.split(_EQUALS.sub("=", text)) if item not in ("", "_")]
        if any("=" in item for item in items) or set(items) <= set(UPOS.split()):
            return self._read_ud(items)
        return self._read_unimorph(items)

    def _read_ud(self, items: list[str]) -> Bundle | None:
        pairs = []
        for item in items:
            name, equals, value = item.partition("=")
            name, value = (name, value) if equals else ("UPOS", item)
            self._check(name, value, item)
            pairs.append((name, value))
        if len(set(pairs)) > len(features := dict(pairs)):
            twice = next(name for name, value in pairs if features[name] != value)
            raise PadamError(f"the feature {twice} is given two values")
        return Bundle(features.pop("UPOS", ""), features)

    def _check(self, name: str, value: str, item: str) -> None:
        if value in (UPOS if name == "UPOS" else UNIVERSAL.get(name, "")).split():
            return
        own = self._own()
        if value in own.get(name, ()):
            return
        valid = {
            known: {
                f"{known}={v}" for v in (*UNIVERSAL.get(known, "").split(), *own.get(known, ()))
            }
            for known in (*UNIVERSAL, *own)
        }
        near = valid.get(name) or set(UPOS.split()).union(*valid.values())
        raise PadamError(unknown("feature", item, near))

    def _read_unimorph(self, items: list[str]) -> Bundle | None:
        """The largest sets first, since tags may mean more together than apart."""
        for item in items:
            if item.upper() not in self._tags:
                raise PadamError(unknown("feature", item, [*self._tags, *UPOS.split()]))
        left, upos = {item.upper() for item in items}, ""
        features: dict[str, str] = {}
        for tags, value in self._unimorph:
            if tags <= left:
                left -= tags
                word_class, _, feats = value.partition("\t")
                upos = upos or word_class.strip("_")
                more = parse_features(feats)
                if any(features.get(name, more[name]) != more[name] for name in more):
                    return None
                features |= more
        return None if left else Bundle(upos, features)


def printing_order(features: Mapping[str, str]) -> list[int]:
    return [
        f" {values} ".find(f" {features[name]} ") if name in features else -2
        for name, values in UNIVERSAL.items()
    ]

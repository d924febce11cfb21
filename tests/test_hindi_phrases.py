"""Ray's grouper, which joins Hindi chunks into phrases."""

import pytest

import padam
from hindi_examples import check, lines

PHRASES = lines("""
[NG गहरा नीला आसमान के झिलमिलाते सितारे]
[NG लिखने की कला] [NG सबको] [VG नहीं आती]
[NG मुझे] [NG खाना और पीना] [JG बहुत पसंद] [VG है]
[NG रानी लक्ष्मीबाई] [VG आईं]
[NG वह] [VG खाता और पीता है]
[NG गीत] [JG बहुत सुंदर और मधुर] [VG है]
[NG उसने] [NG मार] [VG खाई]
[NG वह] [NG विदेशी वस्त्रों का व्यापारी] [VG है]
[NG मेरे भाई की बेटी] [VG आई]
# The clubber.
[NG वह] [RG चलते चलते] [VG थक गया]
[NG रेडियो के माध्यम से] [NG ख़बर] [VG मिली]
[NG पेड़ के नीचे से] [NG आवाज़] [VG आई]
# The filter: conjuncts share a postposition, or only the last has one.
[NG राम और मोहन ने] [NG खाना] [VG खाया]
[NG राम को और मोहन को] [VG बुलाओ]
[NG राम ने] और [NG मोहन को] [VG बुलाया]
# Two finite verbs are two groups.
[NG वह] [VG आया] और [VG बैठा]
""")


@pytest.mark.parametrize("example", PHRASES)
def test_rays_phrases(example):
    check(padam.load("hi", "rules", grouping="phrases"), example)

"""Penn tags and English attributes in the terms of Universal Dependencies."""

from lfg_english_ptb.vocabulary import UNIVERSAL_TAGS
from lfgcore.evaluation import UDMapping

UD = UDMapping(
    tags=UNIVERSAL_TAGS | {"AFX": "X", '" -L -R': "PUNCT"},
    relations={"obj-ditransitive": "iobj", "obj2": "obj", "quant-DET": "det:predet"},
    auxiliaries="be have do get can could may might must shall should will would",
    copulas="be",
)

"""Word lists, model-written, for what the trees do not mark."""

PERSONS = {
    "je j' -je me m' m’ moi -moi": "1 Sing", "tu -tu te t' t’ toi -toi": "2 Sing",
    "nous -nous": "1 Plur", "vous -vous": "2 Plur", "il elle on": "3 Sing", "ils elles": "3 Plur",
}  # fmt: skip
CONTRACTIONS = {"au": "à", "aux": "à", "du": "de", "des": "de", "d'": "de", "d’": "de"}
PHRASES = {"y": "à", "où": "à", "en": "de", "dont": "de"}
"""Each of these pronouns stands for a phrase with that preposition."""

WITH_ETRE = """aller apparaître arriver décéder demeurer descendre devenir entrer intervenir
    monter mourir naître partir parvenir passer redevenir rentrer repartir rester retomber
    retourner revenir sortir survenir tomber venir"""
"""They form their perfect with être. With other verbs it forms a passive."""
WITHOUT_PASSIVE = frozenset(WITH_ETRE.split()) - frozenset(
    "descendre entrer monter passer rentrer retourner sortir".split()
)
"""Those of them that never have an object."""

REPORTING_VERBS = """affirmer ajouter annoncer assurer avouer confier conclure crier croire déclarer
    demander dire écrire estimer expliquer indiquer murmurer noter observer penser poursuivre
    préciser raconter rappeler répondre reprendre souligner""".split()

CONSUMING = """acheter apporter avoir boire chercher donner faire gagner manger mettre prendre
    produire trouver vendre vouloir""".split()
"""With no other object, *du pain* after these is one, and no phrase with *de*."""

GOALS = {
    """aller venir arriver partir rentrer retourner revenir entrer monter descendre sortir parvenir
    tomber""": "à dans en chez vers sur de jusque jusque_à",
    "habiter vivre rester résider": "à dans en chez sur",
}
GOALS_WITH_OBJECT = {
    "mettre poser placer installer ranger jeter situer asseoir": "à dans sur sous",
    "amener emmener envoyer conduire rendre diriger ramener": "à dans en chez vers",
}
TIMES = """an année après-midi coup début époque été fait fin fois général heure hiver instant jour
    matin midi minuit minute mois moment nuit pied semaine siècle soir temps""".split()
"""With a preposition, these name no place."""

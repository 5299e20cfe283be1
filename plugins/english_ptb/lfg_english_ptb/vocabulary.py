"""Word lists, model-written: closed classes, and what no tree without traces can show.

That is who controls an infinitive, where a gap is, and what a pronoun stands for. Whether a phrase
is an argument is for the parser and the classifier to say, and no list here has a say in it.
"""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


MODALS = _words("can could may might must ought shall should will would")

REFLEXIVE_VERBS = _words("""
    absent acquit avail behave bestir betake bethink busy comport content enjoy ingratiate perjure
    pride resign
""")
"""Their reflexive stands for nobody."""

COPULAS = _words("become remain seem appear stay")
"""A noun phrase after these is a predicate, as after "be"."""

PERCEPTION_COPULAS = _words("look seem appear feel sound smell taste act")
"""They take "like …" and "as if …"."""

SUBJECT_CONTROL = _words("promise vow threaten spend waste")
"""The subject controls the complement even past an object."""

REPORTING_VERBS = _words("""
    acknowledge add admit advise agree announce answer argue ask assert begin believe call caution
    claim comment complain concede conclude confirm contend continue cry declare demand emphasize
    enquire estimate exclaim explain feel figure gasp groan growl guess hope indicate inquire insist
    joke laugh maintain murmur mutter note observe plead predict protest query reason recall reckon
    remark repeat reply report respond retort roar say scream shout show shriek sigh snap stammer
    state stress suggest suppose suspect tell testify think warn whisper wonder write yell
""")

ASIDE_VERBS = REPORTING_VERBS - _words("""
    agree answer begin call continue cry gasp groan growl laugh plead protest roar scream shriek
    snap write
""")
"""In "…, she said, …" and "as she said", what was said is understood."""

DITRANSITIVES = _words("""
    award bring charge cost deny give grant hand lend offer owe pay promise sell send show teach
    tell
""")
"""Without a model, a gap after their object is taken for a second one."""

INFORMING_VERBS = _words("""
    advise assure convince inform notify persuade promise reassure remind show teach tell warn
""")
"""These take both an object and a that-clause."""

FEELING_VERBS = _words("""
    alarm amaze amuse anger annoy astonish bore bother comfort delight depress disappoint disgust
    distress disturb embarrass excite frighten frustrate grieve hurt irritate pain please puzzle
    sadden scare shock startle surprise terrify thrill trouble upset vex worry
""")
"""In "it pains me to go", the infinitive is the subject."""

CONTROLLING_PREPOSITIONS = _words("after before besides by since upon while without")
"""A gerund after these has the subject of the clause."""

INTRANSITIVES = _words("""
    appear arise be become belong come consist die disappear emerge exist fall go happen lie occur
    proceed remain reside rise seem stay vanish
""")
"""With *be* and no agent, their participle is an old perfect: "is gone". Nor has it a gap."""

MOSTLY_INTRANSITIVE = INTRANSITIVES | _words("""
    arrive depend laugh rely sleep smile
    act agree begin come compete continue cry differ end fail grow last listen live look move
    participate react respond return run sit speak stand start succeed survive talk travel wait walk
    work
""")

TIME_NOUNS = _words("""
    afternoon april aug. august autumn century day days dec. decade decades december evening feb.
    february friday hour hours jan. january july june march min minute minutes moment monday month
    months morning night nov. november oct. october quarter saturday season seconds sept. september
    spring summer sunday thursday time times today tomorrow tonight tuesday wednesday week weekend
    weeks winter year years yesterday
""")

DATING = _words("each every last next this today tomorrow tonight yesterday")
"""With one of these, a time noun most likely says when."""

IDIOM_NOUNS = _words("""
    addition advance all average best comparison contrast course detail effect essence example fact
    first general instance last least part particular practice principle reality short sure theory
    total turn
""")
"""Alone after a preposition, these make an adverb: "in fact", "at least"."""

INFINITIVE_NOUNS = _words("""
    ability attempt chance decision desire duty effort failure freedom need obligation opportunity
    permission power refusal right tendency
""")
"""Their infinitive says what they are, and lacks no object."""

ADVERBIAL_HEADS = _words("way manner reason place moment point case") | TIME_NOUNS
"""A relative clause on these may lack nothing: "the way she sings"."""

CLAUSAL_NOUNS = _words("""
    allegation announcement argument assertion assumption assurance belief chance claim concern
    conclusion confidence conviction demonstration discovery doubt evidence expectation fact fear
    feeling finding hope hypothesis idea impression indication likelihood notion observation
    perception possibility premise probability proof realization recognition rumor sense sign
    speculation suggestion suspicion theory view
""")

TOUGH_ADJECTIVES = _words("""
    cheap dangerous difficult easier easy expensive fun hard harder impossible interesting pleasant
    simple tough
""")

DEGREE_WORDS = _words("as so too enough such sufficiently")

GRADING = _words("very so too as more most less least quite pretty rather extremely")
"""A participle after these is an adjective."""

FORMER_PARTICIPLES = _words("according barring following owing pending regarding")
"""These are prepositions, and no longer uses of a verb."""

NEVER_PARTICLES = _words("against at for from into of onto upon with")

PARTICLES = _words("""
    about across ahead along apart around aside away back behind by down forth forward in off on out
    over round through together up
""")

ADVERBIAL_PREPOSITIONS = _words("""
    according after albeit although amid based because before besides combined compared considering
    coupled depending despite due during except excluding followed following given including instead
    notwithstanding pending per plus prior rather regardless since such than throughout till unless
    unlike until using versus via vs. whereas while within without
""")
"""A phrase that they head or open is never a verb's argument."""

UNIVERSAL_TAGS = {
    "NN NNS": "NOUN", "NNP NNPS": "PROPN", "VB VBD VBG VBN VBP VBZ": "VERB", "MD": "AUX",
    "JJ JJR JJS AFX": "ADJ", "RB RBR RBS WRB": "ADV", "IN RP": "ADP", "DT PDT": "DET", "CD": "NUM",
    "PRP PRP$ WP WP$ WDT EX": "PRON", "CC": "CCONJ", "TO POS": "PART", "UH": "INTJ",
    "SYM $ #": "SYM", "FW LS XX ADD GW": "X", ". , : `` '' -LRB- -RRB- HYPH NFP": "PUNCT",
}  # fmt: skip
"""For reading dependencies that lack them, and for writing CoNLL-U."""

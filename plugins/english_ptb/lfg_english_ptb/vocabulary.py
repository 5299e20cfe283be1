"""Word lists, model-written. They stand in for function tags and traces where a tree has none."""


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

OBJECT_CONTROL = _words("""
    advise allow appoint ask assign authorize beg bribe catch cause challenge choose coax command
    commission compel convince dare direct drive elect empower enable encourage entice entitle
    expect find forbid force get hear help hire implore induce inspire instruct invite keep lead
    leave let make motivate name need obligate oblige order permit persuade press pressure promise
    prompt push remind request require see send spend spur teach tell tempt train trust urge use
    want warn watch
""")

INFINITIVE_VERBS = OBJECT_CONTROL | _words("""
    ache affect afford agree aim appear apply arrange aspire attempt bear be begin bother care cease
    chance claim combine come commence commit condescend consent conspire continue contract contrive
    decide decline deign demand deserve design desire determine disdain do endeavor endeavour fail
    fear feign fight forbear grow guarantee happen hasten hate have hesitate hope intend itch
    learn like long look love manage mean move neglect offer omit opt ought plan pledge plot prefer
    prepare presume pretend proceed profess propose prove purport refuse regret remain remember
    resolve scorn scramble seek seem serve set stand start strive struggle suffice swear tend think
    threaten trouble try turn undertake venture volunteer vote vow wait wish work yearn
""")
"""Straight after any other active verb, an infinitive gives a purpose: "paused to read"."""

QUESTION_VERBS = _words("""
    address argue ask assess care check choose clarify confirm consider debate decide define
    demonstrate describe determine disclose discover discuss doubt establish evaluate examine
    explain explore figure find forget guess hear identify illustrate imagine indicate inquire
    investigate know learn matter mind note notice ponder predict question realise realize recall
    remember reveal say see show specify study teach tell test think understand verify wonder
""")
"""An if- or wh-clause after these is an embedded question."""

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

NAMING_VERBS = _words("""
    appoint baptize brand christen consider crown declare deem designate dub elect entitle label
    name nickname nominate proclaim pronounce rename term title call
""")
"""A second noun phrase after these says what the object is."""

INTRANSITIVES = _words("""
    appear arise be become belong come consist die disappear emerge exist fall go happen lie occur
    proceed remain reside rise seem stay vanish
""")
"""These have no object to lose: neither a passive nor an object gap."""

MOSTLY_INTRANSITIVE = INTRANSITIVES | _words("""
    arrive depend laugh rely sleep smile
    act agree begin come compete continue cry differ end fail grow last listen live look move
    participate react respond return run sit speak stand start succeed survive talk travel wait walk
    work
""")

SCALAR_VERBS = _words("climb dip jump plummet plunge slide slip soar surge tumble")
"""A noun phrase after these says how far: "jumped 5%"."""

DURATION_VERBS = _words("""
    allow celebrate choose count enjoy give have lose mark need pass pick remember require save
    serve set spend take want waste
""")
"""A time noun after these is an object."""

TIME_NOUNS = _words("""
    afternoon april aug. august autumn century day days dec. decade decades december evening feb.
    february friday hour hours jan. january july june march min minute minutes moment monday month
    months morning night nov. november oct. october quarter saturday season seconds sept. september
    spring summer sunday thursday time times today tomorrow tonight tuesday wednesday week weekend
    weeks winter year years yesterday
""")

IDIOM_NOUNS = _words("""
    addition advance all average best comparison contrast course detail effect essence example fact
    first general instance last least part particular practice principle reality short sure theory
    total turn
""")
"""Alone after a preposition, these make an adverb: "in fact", "at least"."""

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

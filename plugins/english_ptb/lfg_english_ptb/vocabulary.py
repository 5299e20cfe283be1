"""Word lists, model-written. They stand in for function tags and traces where a tree has none."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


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
    estimate exclaim explain feel figure guess hope indicate insist joke laugh maintain murmur
    mutter note observe predict reason recall reckon remark repeat reply report respond say scream
    shout show sigh state stress suggest suppose suspect tell testify think warn whisper wonder
    write yell
""")

ASIDE_VERBS = REPORTING_VERBS - _words("agree answer begin call continue cry laugh scream write")
"""In "…, she said, …" and "as she said", what was said is understood."""

DITRANSITIVES = _words("""
    award bring charge cost deny give grant hand lend offer owe pay promise sell send show teach
    tell
""")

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

PLACE_PREPOSITIONS = _words("in at on over under")
"""These mark a place or time far more often than an argument, also where no tag says so."""

GOVERNED_PREPOSITIONS = _words("about against as from into of onto to toward towards upon")
"""After a verb, these mostly mark an argument. The others must be selected, as below."""

SELECTED_PREPOSITIONS = {
    "for": _words("""
        account aim allow answer apologize apply argue arrange ask bargain beg bid blame buy call
        campaign care charge code compensate compete credit criticize encode exchange fight file
        forgive go head hope hunt leave long look make mistake opt pay plan plead praise pray
        prepare press provide punish push qualify reach register reimburse reserve run schedule
        screen search select sell send settle sign speak stain stand strive substitute sue test
        thank trade use vie vote wait watch wish work yearn
    """),
    "with": _words("""
        acquaint agree align argue associate begin charge coincide collaborate collide combine come
        communicate compare compete comply concern conflict confront confuse connect consult contend
        contrast cooperate cope correlate couple cover credit cross deal disagree discuss dispense
        do end endow equate equip experiment face fight fill flirt furnish go grapple help identify
        incubate infect inject integrate interact interfere join label leave link live load match
        meet merge mix negotiate overlap part play present proceed provide react reconcile replace
        share side speak stain start stay stick struggle supply swap sympathize talk tamper treat
        work wrestle
    """),
    "on": _words("""
        act agree bank base bear bestow bet blame build call capitalize cast center centre comment
        concentrate confer congratulate converge count decide depend draw dwell elaborate embark
        feed focus found hinge impinge impose inflict insist keep knock lay lean live operate pin
        place predicate prey put reflect rely remark report rest rule serve settle sit spend spy
        stand take thrive touch turn vote wait work
    """),
    "in": _words("""
        abound assist base believe confide consist culminate deal delight differ dress embed embroil
        end engage enrol enroll excel figure immerse implicate include incorporate indulge interest
        interfere intervene invest involve join keep lie mire participate persist place play put
        reside result revel root share specialise specialize succeed trust
    """),
    "at": _words("""
        aim appraise arrive assess balk close estimate excel gaze glance glare grab hint laugh look
        marvel peer point price quote scoff settle shout smile stand stare target trade value wink
        wonder yell
    """),
    "over": _words("argue fight hang prevail preside quarrel rule triumph watch"),
    "through": _words("break come cut get go live look pass run sift sort"),
    "like": PERCEPTION_COPULAS | _words("behave treat"),
    "between": _words("alternate choose differ differentiate discriminate distinguish divide"),
    "after": _words("look name"),
    "by": _words("abide stand swear"),
    "under": _words("come fall put"),
    "across": _words("come"),
    "out": _words("come get go grow keep make pull run take talk walk"),
    "off": _words("fall get keep live take"),
}

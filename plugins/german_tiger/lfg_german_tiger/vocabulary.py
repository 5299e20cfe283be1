"""Word lists, model-written, for what the treebank does not mark."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


PREPOSITIONS = """
    an auf aus bei durch für gegen gegenüber hinter in mit nach neben über um unter von vor zu
    zwischen
""".split()
"""They form pronominal adverbs: darauf, womit."""

CONTRACTIONS = {
    form: preposition
    for preposition, forms in {
        "an": "am ans",
        "auf": "aufs aufm",
        "aus": "ausm",
        "bei": "beim",
        "durch": "durchs",
        "für": "fürs",
        "gegen": "gegens",
        "hinter": "hinterm hintern hinters",
        "in": "im ins",
        "mit": "mitm",
        "über": "überm übern übers",
        "um": "ums",
        "unter": "unterm untern unters",
        "von": "vom",
        "vor": "vorm vors",
        "zu": "zum zur",
    }.items()
    for form in forms.split()
}

DEFINITE = _words("der die das des dem den")

SINGULAR_ENDINGS = ("ion", "nis", "ie", "erin", "mus")
"""A noun that ends so is its own lemma."""

WITH_GE = tuple(
    """
    gebärd gebrauch gebühr gedenk geduld gefährd gehorch gehör geleit gelang gelob genehmig genüg
    gereich gesell gestalt gestatt getrau gewahr gewähr gewicht gewöhn
""".split()
)
"""The weak verbs whose *ge* is a part of the lemma."""

MODALS = _words("dürfen können mögen müssen sollen wollen")

VERB_CLASSES = {
    "haben": ("perfect",),
    "sein": ("perfect", "sein"),
    "werden": ("passiviser", "raising"),
    **dict.fromkeys(("bekommen", "kriegen", "erhalten", "gehören", "bleiben"), ("passiviser",)),
    **dict.fromkeys((*MODALS, "scheinen", "brauchen", "pflegen"), ("raising",)),
}
"""The features that rules see on a verb."""

AUXILIARIES = MODALS | _words("haben sein werden")

NOMINATIVES = _words("ich du er wir man wer")

PERSONS = {
    "ich mich mir": "1 Sing", "du dich dir": "2 Sing", "wir uns": "1 Plur", "ihr euch": "2 Plur",
    "er es man": "3 Sing",
}  # fmt: skip

DATIVES = _words("mir dir ihm ihnen wem")
ACCUSATIVES = _words("mich dich ihn wen einen keinen das es etwas nichts was")
"""Pronouns and articles that show their case."""

FLOATING = _words("alle alles beide")
"""These may stand apart from the subject that they belong to."""
ADVERBIAL = _words("bevor damit falls indem nachdem obgleich obwohl sobald solange weil während")
"""Conjunctions that open no complement."""
LET = _words("lass laß lasst laßt lassen")

DATIVE_VERBS = _words("""
    ähneln angehören antworten auffallen ausweichen begegnen beitreten beiwohnen danken dienen
    drohen einfallen entgehen entkommen entsprechen fehlen folgen gefallen gehorchen gehören
    gelingen genügen gleichen gratulieren helfen imponieren leidtun misslingen misstrauen nützen
    passieren schaden schmeicheln trauen unterliegen vertrauen widersprechen widerstehen zuhören
    zuschauen zusehen zustimmen
""")
"""Their only object is a dative, where its form does not show."""

TIMES = _words("""
    abend anfang augenblick ende jahr jahrhundert minute mittag moment monat morgen nachmittag nacht
    sekunde stunde tag uhr vormittag weile woche wochenende zeit zukunft montag dienstag mittwoch
    donnerstag freitag samstag sonnabend sonntag januar februar märz april mai juni juli august
    september oktober november dezember frühling sommer herbst winter beginn lauf mal ansicht angabe
    meinung auffassung beispiel fall fuß glück grund regel tat teil weise wirklichkeit
""")
"""With a preposition, these name no place."""

_MOVING = """gehen kommen fahren laufen fliegen reisen rennen eilen ziehen kehren steigen fallen
    springen treten wandern fliehen flüchten klettern kriechen schwimmen stürzen gelangen geraten
    dringen reiten sinken fließen strömen"""
_CARRYING = """bringen legen stellen setzen stecken hängen werfen schicken tragen führen schieben
    ziehen holen packen senden liefern treiben begeben verlegen"""
_DIRECTIONS = ("", "zurück", "hin", "hinein", "hinaus", "heraus", "herein", "ein", "weiter", "um")


def _directed(verbs: str) -> str:
    return " ".join(prefix + verb for verb in verbs.split() for prefix in _DIRECTIONS)


RESTING = _words(
    "wohnen liegen stehen sitzen hängen stecken landen ankommen leben befinden aufhalten"
)
"""These need a place, which is in the dative. The others need a goal or a source."""
_TWO_WAY = "an auf hinter in neben über unter vor zwischen"
GOALS = {
    _directed(_MOVING): f"{_TWO_WAY} zu nach aus",
    "wohnen liegen stehen sitzen hängen stecken": f"{_TWO_WAY} bei",
    "landen ankommen leben": "in auf",
}
GOALS_WITH_OBJECT = {
    _directed(_CARRYING): f"{_TWO_WAY} zu nach aus",
    "nehmen": "aus",
    "machen": "zu",
    "befinden aufhalten": f"{_TWO_WAY} bei",
}

DURATIONS = _words("""
    abend augenblick ewigkeit jahr jahrzehnt minute moment monat morgen nachmittag nacht sekunde
    sommer stunde tag vormittag weilchen weile winter woche wochenende zeit
""")
HOW_LONG = _words("einig einige ganz halb jed jede jeder lang mehrere paar viel")
SPENDING = _words("""
    benötigen betragen brauchen dauern einplanen geben gewinnen haben investieren kosten lassen
    nehmen opfern sparen umfassen verbringen verlieren verschwenden werden zubringen
""")
"""A stretch of time is their object."""
MEASURING = _words("betragen kosten messen wiegen")
WITH_NOMINATIVE = _words("bleiben heißen scheinen sein werden")
NAMING = _words("nennen taufen")
TELLING = _words("""
    antworten befehlen berichten beweisen empfehlen erklären erlauben erzählen mitteilen raten sagen
    schreiben verbieten verraten versichern versprechen vorschlagen vorwerfen zeigen
""")
"""Beside a clause, the person is in the dative."""
OBJECT_CONTROL = _words("""
    anflehen auffordern befehlen bitten drängen einladen empfehlen erlauben ermutigen helfen raten
    überreden verbieten zwingen
""")
"""They need a person beside their infinitive."""

DOUBLE_ACCUSATIVES = _words("abfragen fragen heißen kosten lehren nennen schimpfen taufen")

SUBJECT_CONTROL = _words("""
    androhen ankündigen drohen geloben gestehen mitteilen sagen schwören versichern versprechen
    zusagen zusichern
""")
"""The subject controls the infinitive even past an object."""

CAUSATIVES = _words("lassen sehen hören fühlen spüren heißen")
"""Their subject is never that of their bare infinitive."""

UNACCUSATIVES = _words("""
    ankommen auftreten bleiben eintreten entstehen erscheinen fallen gehen gelingen geschehen kommen
    passieren scheitern sein sinken steigen sterben vergehen verschwinden wachsen werden
""")
"""Their participle is active."""

OBJECTLESS = UNACCUSATIVES | _words("""
    arbeiten aussehen befinden eilen fliegen fließen gehören lachen landen laufen leben
    liegen reisen rennen schlafen schweben sitzen springen stattfinden stehen warten weinen wohnen
    zittern
""")
"""Where a tree is in doubt, a noun is not their object."""

REPORTING_VERBS = _words("""
    antworten argumentieren behaupten berichten betonen erklären erläutern ergänzen finden fragen
    glauben heißen hoffen klagen meinen mitteilen sagen schreiben vermuten versichern warnen
""")
"""In an aside such as "…, sagte sie, …", what was said is understood."""

WITH_SEIN = _words("""
    altern ausarten avancieren begegnen beitreten bersten biegen bleiben blühen brechen brennen
    bummeln dringen driften eilen einkehren einschlafen entschlafen enden entgleisen erfolgen
    erkranken erlöschen erscheinen erstarren ersticken ertrinken erwachen eskalieren explodieren
    fahren fallen fliegen fliehen fließen flüchten folgen frieren gedeihen gehen gelangen gelingen
    genesen geraten geschehen gleiten glücken hungern kehren kippen klettern klingen kommen kriechen
    landen laufen marschieren misslingen mutieren passieren platzen prallen rasen reifen reisen
    reiten rennen rollen rücken rutschen scheiden scheitern schlagen schlüpfen schmelzen schnellen
    schreiten schrumpfen schwimmen schwinden segeln sein sickern sinken sitzen springen starten
    stehen steigen sterben stolpern stoßen stranden strömen stürzen tauchen treten umziehen
    einziehen ausziehen wegziehen abziehen zuziehen verblassen verkommen verstreichen verstummen
    verunglücken wachen wachsen wandern wechseln weichen werden liegen langen stürmen ebben flammen
    siedeln münden fluten zerreißen verzweifeln erschrecken erlahmen versiegen verpuffen
""")
"""These and their compounds can form their perfect with sein. With others it forms a passive."""

PREDICATE_ADVERBS = _words("""
    anders außen da daheim dort draußen drin drinnen her hier oben so unten unterwegs vorbei vorn
    weg wie wo zusammen
""")

ADVERBIAL_ADJECTIVES = _words("""
    angeblich eigentlich endgültig endlich erneut häufig kürzlich letztlich natürlich offenbar
    offensichtlich plötzlich pünktlich rasch rechtzeitig regelmäßig schließlich schnell selten
    sicherlich ständig tatsächlich täglich vermutlich wahrscheinlich wirklich
""")
"""Uninflected, these are adverbs far more often than predicates."""

# Whether the verb has an object; the verbs; the kinds of predicate that they take, best first.
_PREDICATIVES = [
    (False, "sein bleiben", "P ADV wie A"),
    (False, "werden", "zu"),
    (False, "anmuten aussehen dastehen erscheinen klingen riechen scheinen schmecken", "A wie ADV"),
    (False, "wirken", "A wie"),
    (False, "dienen fungieren gelten", "als"),
    (True, "finden fühlen lassen machen", "A"),
    (True, "nennen taufen", "N A"),
    (True, "halten erklären", "für"),
    (True, "ansehen auffassen betrachten bezeichnen einstufen empfinden entpuppen", "als"),
    (True, "erweisen herausstellen sehen verstehen werten", "als"),
]
PREDICATIVES = {
    (verb, has_object): kinds.split()
    for has_object, verbs, kinds in _PREDICATIVES
    for verb in verbs.split()
}

LOCATIVES = _words("an auf in über unter vor")
"""These can say where, with any verb."""

_SELECTED = {
    "an": """anknüpfen anpassen anschließen appellieren arbeiten beteiligen binden denken erfreuen
        erinnern erkranken festhalten festmachen gelangen geraten gewöhnen glauben grenzen halten
        hängen heranführen herankommen herantreten hindern klammern koppeln leiden liegen mangeln
        messen mitarbeiten mitwirken orientieren rächen richten rütteln scheitern sterben stören
        teilhaben teilnehmen übergeben verkaufen vermieten verteilen verweisen verzweifeln
        vorbeigehen weitergeben weiterleiten wenden zerbrechen zurückgeben zweifeln""",
    "auf": """abzielen achten ankommen anrechnen anspielen ansprechen antworten aufbauen aufpassen
        ausdehnen ausrichten ausweiten auswirken basieren bauen begrenzen beharren belaufen berufen
        beruhen beschränken besinnen bestehen beziehen deuten drängen dringen eingehen einigen
        einlassen einreden einstellen eintreten einwirken entfallen festlegen folgen freuen gründen
        herabsehen hinauslaufen hindeuten hinweisen hinwirken hoffen hören konzentrieren lauern
        pochen reagieren reduzieren richten schielen schießen schimpfen setzen spekulieren
        spezialisieren stoßen stützen treffen übergreifen übertragen umsteigen umstellen verlassen
        verlegen verständigen verteilen vertrauen verweisen verzichten vorbereiten warten zielen
        zugehen zugreifen zukommen zurückführen zurückgehen zurückgreifen zurückkommen zusteuern
        zutreffen""",
    "aus": """ableiten ausscheiden ausschließen aussteigen austreten bestehen entlassen entstehen
        ergeben folgern heraushalten herleiten hervorgehen lernen resultieren schließen stammen
        vertreiben zurückziehen zusammensetzen""",
    "bei": "bedanken beschweren entschuldigen mitmachen",
    "für": """ausgeben ausreichen aussprechen bedanken begeistern bürgen danken demonstrieren eignen
        einsetzen einstehen eintreten engagieren entschädigen entscheiden entschuldigen gelten
        haften interessieren kämpfen nominieren plädieren qualifizieren rächen schämen schwärmen
        sorgen sprechen stehen stimmen verwenden votieren werben""",
    "gegen": """angehen ankämpfen antreten auflehnen aussprechen austauschen demonstrieren
        durchsetzen eintauschen einwenden ermitteln kämpfen klagen protestieren rebellieren richten
        sperren sprechen stimmen sträuben tauschen verstoßen verteidigen vorgehen votieren wehren
        wenden wettern""",
    "in": """aufteilen ausarten bestehen einbeziehen einbinden einbrechen einbringen eindringen
        einfließen einfügen einfühlen eingliedern eingreifen einmischen einordnen einsteigen
        einteilen eintreten einweihen einwilligen einziehen geraten gipfeln gliedern integrieren
        investieren münden übergehen übersetzen umsetzen umwandeln unterteilen verlieben versetzen
        verstricken vertiefen verwandeln verwickeln""",
    "mit": """abfinden abstimmen anfangen anfreunden aufhören aufwarten auseinandersetzen auskennen
        auskommen ausstatten beauftragen befassen beginnen begnügen belasten beschäftigen betrauen
        drohen einhergehen enden füllen gleichsetzen identifizieren kombinieren konfrontieren
        konkurrieren kooperieren prahlen rechnen reden sprechen streiten teilen telefonieren
        übereinstimmen umgehen unterhalten verabreden verbinden vereinbaren vergleichen verhandeln
        verknüpfen versehen versöhnen versorgen vertragen verwechseln zurechtkommen zusammenarbeiten
        zusammenhängen zusammenstoßen zusammentreffen""",
    "nach": """ausschauen aussehen benennen duften erkundigen fahnden forschen fragen greifen
        klingen richten riechen rufen schmecken schreien sehnen streben suchen trachten umsehen
        verlangen""",
    "über": """abstimmen amüsieren ärgern aufklären aufregen äußern beklagen beraten berichten
        beschweren debattieren diskutieren einigen empören entscheiden erschrecken freuen grübeln
        herrschen hinausgehen hinwegsetzen hinwegtäuschen informieren jammern klagen lachen
        nachdenken rätseln reden schimpfen siegen spekulieren spotten sprechen staunen streiten
        unterhalten unterrichten urteilen verfügen verhandeln verständigen wachen wundern""",
    "um": """bangen bemühen beneiden betrügen bewerben bitten buhlen drehen ersuchen flehen fürchten
        handeln kämpfen konkurrieren kümmern ringen scheren sorgen streiten trauern werben
        wetteifern""",
    "unter": "leiden verstehen",
    "von": """abbringen abgrenzen abhalten abhängen abheben ablenken abraten abrücken absehen
        abstammen absetzen abweichen abwenden ausgehen ausnehmen ausschließen befreien berichten
        distanzieren entbinden entfernen erfahren erholen erwarten erzählen fernhalten fordern
        freisprechen halten handeln herrühren leben lösen profitieren reden schwärmen sprechen
        stammen träumen trennen überzeugen unterscheiden verabschieden verlangen verschonen
        verstehen wissen zehren zeugen zurücktreten""",
    "vor": """bewahren drücken ekeln fliehen flüchten fürchten hüten kapitulieren retten scheuen
        schützen verbergen verstecken warnen zittern zurückschrecken""",
    "zu": """anhalten anregen anstiften auffordern aufrufen äußern befähigen beitragen bekennen
        berechtigen bewegen dienen drängen durchringen einladen entschließen entwickeln erklären
        ermahnen ermuntern ermutigen ernennen führen gehören gelangen gratulieren greifen motivieren
        neigen nötigen passen raten taugen tendieren übergehen überreden veranlassen verführen
        verhelfen verleiten verpflichten verurteilen wählen zählen zwingen""",
}
SELECTS: dict[str, set[str]] = {}
"""The prepositions that a verb takes as its own."""
for _preposition, _verbs in _SELECTED.items():
    for _verb in _verbs.split():
        SELECTS.setdefault(_verb, set()).add(_preposition)

UNIVERSAL_TAGS = {
    "NN": "NOUN", "NE NNE": "PROPN", "ADJA ADJD": "ADJ", "ADV PROAV PAV PWAV": "ADV",
    "CARD": "NUM", "VVFIN VVIMP VVINF VVIZU VVPP": "VERB",
    "VAFIN VAIMP VAINF VAPP VMFIN VMINF VMPP": "AUX", "APPR APPRART APPO APZR PTKVZ": "ADP",
    "ART PDAT PIAT PIDAT PPOSAT PRELAT PWAT": "DET", "PPER PRF PDS PIS PPOSS PRELS PWS": "PRON",
    "KOUS KOUI": "SCONJ", "KON KOKOM": "CCONJ", "PTKZU PTKNEG PTKA PTKANT": "PART", "ITJ": "INTJ",
    "FM XY TRUNC": "X", "$. $, $(": "PUNCT",
}  # fmt: skip
"""For reading dependencies that lack them, and for writing CoNLL-U."""

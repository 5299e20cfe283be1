"""Word lists, model-written, for what the treebank does not mark."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


ACCUSATIVES, DATIVES = _words("lo la los las"), _words("le les")
SPEAKERS = _words("me te nos os")
"""The clitics of the first and second person, which show no case."""
CLITICS = ACCUSATIVES | DATIVES | SPEAKERS | {"se"}

WITH_PRONOUN = _words("conmigo contigo consigo")

IRREGULAR = dict.fromkeys("voy vas va vamos vais van vete vámonos váyase váyanse".split(), "ir")
IRREGULAR |= {"vente": "venir", "date": "dar"}
"""Forms that look like those of *ver*, *vetar*, *ventar* and *datar*."""
CREER_OR_CREAR = _words(
    "creo crea creas crean creamos creáis cree crees creés creen creemos creéis"
)
HOURS = _words("una dos tres cuatro cinco seis siete ocho nueve diez once doce")
MANNERS = _words("""
    azar caballo escondidas gatas hurtadillas menudo oscuras pie prisa rastras solas tiempo
    velocidad
""")
"""With *a*, these say how."""
ADVERBIAL = _words("aunque cuando mientras porque")
"""Conjunctions that open no complement."""
AGO = _words("hace hacía hará")
EVENTS = _words("qué que algo nada esto eso")
"""These are the subject of *pasar*."""

PERSONS = {
    "yo me": "1 Sing", "tú vos te": "2 Sing", "nosotros nosotras nos": "1 Plur",
    "vosotros vosotras os": "2 Plur", "él ella usted": "3 Sing", "ellos ellas ustedes": "3 Plur",
}  # fmt: skip

PREDICATE_ADVERBS = _words("aquí ahí allí allá acá cerca lejos fuera dentro bien mal así")
PREDICATE_ADVERBS |= _words("dónde donde cómo")

PASSIVISERS = _words("ser estar")
COPULAS = PASSIVISERS | {"parecer"}

CAUSATIVES = _words("hacer dejar")

OTHER_SUBJECT = CAUSATIVES | _words("ver oír sentir escuchar mandar ser haber")
"""The subject of their infinitive is not their own."""

VERB_CLASSES = {
    "haber": ("haber",),
    **dict.fromkeys(PASSIVISERS, ("passiviser", "copula")),
    "parecer": ("copula",),
}
"""The features that rules see on a verb."""

WEATHER = _words("llover nevar granizar amanecer anochecer atardecer tronar lloviznar helar")

IMPERSONALS = WEATHER | _words("haber hacer bastar")
"""Where their clause has no subject node, they have no subject."""

UNACCUSATIVES = _words("""
    acaecer acontecer acudir aparecer caer crecer desaparecer emerger existir fallecer florecer
    fracasar huir ir llegar morir nacer ocurrir parecer provenir quedar regresar salir suceder
    surgir transcurrir venir
""")
"""Their participle is active."""

DATIVE_CONTROL = _words("""
    aconsejar consentir costar encargar encomendar exigir facilitar impedir imponer mandar ordenar
    pedir permitir posibilitar prohibir proponer reclamar recomendar rogar solicitar sugerir tocar
""")
"""The indirect object is the subject of the infinitive."""

LE_IS_OBJECT = _words("""
    abandonar abrazar acariciar acompañar acusar amenazar animar apoyar asesinar ayudar besar buscar
    condenar conocer considerar convencer convertir criticar defender derrotar detener echar empujar
    escuchar esperar expulsar golpear incitar inducir instar insultar invitar juzgar llamar llevar
    matar mirar nombrar obligar oír perseguir proteger recibir rescatar saludar salvar secuestrar
    seguir sustituir tratar ver visitar
""")
"""An attached "le" is their direct object, if they have no other."""

OBJECTLESS = UNACCUSATIVES | _words("""
    apetecer bastar convenir doler encantar faltar gustar hablar importar interesar pasar
    pertenecer resultar ser servir sobrar
""")
"""An attached "me" or "te" is no direct object of these."""

INTRANSITIVES = UNACCUSATIVES | _words("""
    arder brillar entrar estallar gritar latir llorar reír sonar sonreír temblar
""")
"""After *ver* or *hacer*, the noun beside their infinitive is that verb's object."""

PLEASING = _words("""
    agradar apetecer bastar convenir costar doler encantar faltar gustar importar interesar sobrar
""")
"""An infinitive or a clause after these is their subject."""

BECOMING = _words("hacer llamar mostrar poner sentir tornar volver")
"""With a predicate, their *se* makes no passive."""

MISHAPS = _words("acabar escapar olvidar perder romper")
"""With a dative, their *se* makes no passive."""

PRONOMINALS = _words("""
    abrir acabar acercar acostar agotar alejar alzar apagar arrepentir asomar atrever avecinar
    callar casar cerrar clasificar cumplir desatar despertar dormir encontrar enterar escapar
    esconder extender hallar hundir imponer levantar marchar mover producir quejar reír retirar
    reunir romper sentar situar suicidar sumar ubicar unir
""")
""""se" does not make these passive."""

REPORTING_VERBS = _words("""
    admitir advertir afirmar agregar añadir apuntar argumentar asegurar aseverar comentar concluir
    confesar considerar contar contestar creer decir declarar destacar exclamar explicar expresar
    gritar indicar informar manifestar matizar opinar pensar precisar preguntar puntualizar recalcar
    reconocer recordar reiterar repetir replicar resaltar responder señalar sostener subrayar
    suponer
""")
"""In an aside such as "—dijo Ana—", what was said is understood."""

TAKE_A = _words("""
    abocar acceder acercar acostumbrar acudir adaptar adherir aferrar ajustar aludir apelar
    aproximar apuntar arribar ascender asistir aspirar atener bajar caer concurrir conducir
    contribuir corresponder descender desplazar dirigir emigrar enfrentar entrar equivaler escapar
    huir incorporar ingresar ir jugar llegar marchar obedecer oler oponer optar parecer pasar
    pertenecer proceder recurrir referir regresar remontar renunciar resistir responder retornar
    salir sobrevivir subir sucumbir sumar tender venir viajar volar volver
""")
"""A phrase with *a* is their oblique."""

TAKE_OBJECT_AND_A = TAKE_A | _words("""
    abrir añadir aplicar arrojar asociar condenar dedicar destinar echar elevar empujar exponer
    exportar extender invitar lanzar ligar limitar llevar obligar reducir relegar sacar someter
    traer trasladar unir vincular
""")
"""So is it of these, if they have an object too."""

DATIVE_VERBS = _words("""
    agradar apetecer bastar comunicar conceder convenir costar dar decir doler encantar entregar
    exigir faltar gustar hablar importar interesar ocurrir ofrecer pedir permitir preguntar
    preocupar prometer quedar resultar sobrar suceder
""")
"""A person with *a* is their indirect object, even if they have no other."""

PERIPHRASES = frozenset(
    (verb, preposition)
    for preposition, verbs in {
        "a": "acertar alcanzar comenzar echar empezar entrar ir llegar pasar venir volver",
        "de": "acabar cesar deber dejar haber parar terminar tratar",
        "por": "acabar comenzar empezar terminar",
    }.items()
    for verb in verbs.split()
)
"""The verbs and prepositions that form one group with an infinitive."""

BEFORE_CLAUSE = _words("cuenta falta caso")
"""These form one verb with the word before them: "se dio cuenta que llovía"."""

MODALS = _words("poder soler")
BEFORE_INFINITIVE = _words("""
    conseguir deber decidir desear esperar haber intentar lograr necesitar osar parecer pensar poder
    preferir pretender procurar querer saber soler tener
""")
BEFORE_GERUND = _words("acabar andar continuar estar ir llevar seguir terminar venir")
"""These form one group with it too, with no preposition."""
WITH_GERUND = BEFORE_GERUND | OTHER_SUBJECT | _words("""
    aparecer comenzar concluir disfrutar empezar encontrar hallar mantener pasar permanecer
    proseguir quedar salir
""")  # fmt: skip
"""A gerund may be the predicate of these."""

TIMES = _words("""
    año década día hora mes minuto momento rato semana siglo temporada tiempo noche mañana tarde
    mediodía medianoche principio final fin vez época lunes martes miércoles jueves viernes sábado
    domingo enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre
    verano invierno otoño primavera
""")
"""With these, *hace* means ago, and a preposition says when."""

WEATHER_NOUNS = _words("calor fresco frío sol viento")
"""With these too, *hacer* has no subject."""

NAMING = _words("apodar considerar declarar denominar designar elegir llamar nombrar titular")
"""The noun after their passive is a predicate."""

NO_PLACES = TIMES | _words("""
    caso cambio ejemplo efecto forma general manera medida modo ocasión pesar pie prisa realidad
    repente silencio total velocidad acuerdo nuevo verdad menudo partir través
""")

GOALS = {
    """ir venir llegar volver regresar viajar subir bajar acudir correr volar marchar huir escapar
    emigrar ascender descender retornar arribar saltar""": "a hacia hasta de desde para",
    "salir partir": "a de desde hacia para",
    "entrar ingresar caer penetrar": "a en",
    "pasar": "a por",
    "vivir residir habitar permanecer": "en",
}
GOALS_WITH_OBJECT = {
    """llevar traer enviar mandar trasladar conducir dirigir acercar desplazar mudar ir marchar
    subir bajar devolver lanzar tirar arrojar""": "a hacia hasta",
    """poner colocar meter situar ubicar instalar guardar depositar sentar introducir
    alojar""": "en sobre entre bajo",
    "sacar retirar expulsar extraer alejar ir marchar bajar": "de",
    "encontrar hallar quedar": "en entre",
    " ".join(TAKE_OBJECT_AND_A - TAKE_A): "a",
}
"""The prepositions of the goals, sources and places that verbs need."""

AFTER_POR = _words("""
    causa ciento ejemplo ello eso falta favor fin lado momento motivo motivos parte razón razones
    tanto unanimidad vez vía
""")
"""With *por*, these name no agent."""

SUBJECT_AFTER = UNACCUSATIVES | PLEASING
"""A noun after one of these is its subject: "llegó el tren", "me gusta el café"."""
OBJECTLESS_OR_COPULA = OBJECTLESS | COPULAS
OBJECTLESS_OR_PRONOMINAL = OBJECTLESS | PRONOMINALS

"""Everyday Spanish verbs and phrases, model-written."""

from recipes.multilingual_model.phrases import Phrasebook

_TAGS = {
    "ADP": "a ante bajo con contra de desde durante en entre hacia hasta para por sin sobre tras",
    "DET": """el la los las un una unos unas mi tu su mis tus sus este esta estos estas ese esa esos
        aquel nuestro nuestra mucho mucha muchos muchas todos todas cada otro otra ningún algún""",
    "NUM": "dos tres cuatro cinco seis siete ocho nueve diez veinte cien mil",
    "ADV": "muy más tan demasiado bastante no aquí allí cerca lejos",
    "PRON": """qué quién dónde cuándo cómo cuánto algo nada nadie alguien eso esto todo él ella mí
        ti""",
    "SCONJ": "que", "CCONJ": "y e o",
}  # fmt: skip
_POOLS = {
    "person": """mi madre, tu padre, su hermana, el profesor, la vecina, mi amigo, el niño, Tom,
        Ana, María, Pedro, Luis, tu jefe, el médico, mi novia, la niña, su tío, el señor Gómez,
        alguien, Carmen, el camarero, mi hijo, el perro, nuestra profesora, mi marido, esa chica,
        nadie""",
    "people": """mis padres, los niños, tus amigos, las chicas, sus hijos, los vecinos, los alumnos,
        mis abuelos, muchos turistas, los dos hermanos, las enfermeras, esos hombres""",
    "thing": """el coche, un regalo, la pelota, tu teléfono, mi bicicleta, una camisa, los zapatos,
        el paraguas, las gafas, una mesa, la maleta, dinero, un billete, las flores, ese reloj,
        algo, eso, esto, un lápiz, la ropa, los platos, mi mochila, una foto, la silla, el
        ordenador, nada, dos entradas, un vestido nuevo, la cama, el abrigo, juguetes, una toalla
        limpia, todo""",
    "food": """pan, una manzana, la sopa, carne, el pescado, café, agua, leche, una cerveza, té,
        arroz, la cena, un helado, fruta, huevos, el desayuno, un vaso de agua, chocolate, las
        verduras""",
    "text": """un libro, el periódico, una carta, la verdad, una historia, el mensaje, la respuesta,
        tu nombre, un chiste, la pregunta, inglés, música, la lección, una canción, las noticias,
        eso, matemáticas, el problema, su dirección, un secreto, poemas, alemán, la receta, el
        motivo""",
    "opening": "la puerta, la ventana, los ojos, la caja, la luz, la radio, el grifo, la tienda",
    "place": """la escuela, el parque, casa, la playa, el trabajo, Madrid, la estación, el cine,
        Perú, la cocina, tu habitación, el hospital, la oficina, el pueblo, Boston, la fiesta, un
        hotel""",
    "surface": "la mesa, el suelo, el bolsillo, la nevera, una caja, el cajón, la pared, el sofá",
    "body": "las manos, los dientes, el pelo, la cara, los zapatos, el abrigo, la chaqueta",
    "state": """hambre, sed, miedo, sueño, razón, prisa, suerte, tiempo, frío, veinte años, fiebre,
        una idea, ayuda, problemas, dos hijos, una pregunta, trabajo, vacaciones, paciencia""",
    "quality": """feliz, muy amable, alto, inteligente, joven, un buen amigo, estudiante, médico,
        de Chile, demasiado impaciente, valiente, mi mejor amigo, pobre, fuerte, culpable""",
    "mood": """triste, feliz, muy alegre, libre, bien, mal, enfermo, tranquilo, contenta, solo,
        listos""",
    "name": "Paco, Lola, Juan, Nacho, Isabel, Tomás, Chema, Marta",
    "adverb": """hoy, ayer, mañana, ahora, siempre, ya, temprano, tarde, aquí, despacio, bien,
        mucho, pronto, anoche, también, todavía, luego, enseguida, muy rápido, allí, nunca,
        demasiado""",
    "when": """todos los días, esta noche, el lunes, los domingos, por la mañana, a las ocho, en
        verano, la semana pasada, cada año, el año pasado, esta tarde, a las seis de la tarde, otra
        vez, dos veces, por la noche, el mes próximo, a mediodía, durante dos horas, los fines de
        semana""",
    "where": """en casa, en el jardín, con cuidado, con mi hermano, en la calle, sin prisa, para ti,
        en el tren, con sus amigos, en la oficina, por teléfono, en silencio, con ella, en clase""",
    "question": "cuándo, dónde, cómo, por qué, por qué, con quién, para qué, desde cuándo",
    "please": "por favor, por favor, de una vez",
}  # fmt: skip
_FRAMES = {
    "": """trabajar dormir cantar bailar nadar correr llorar comer desayunar almorzar descansar
        fumar caminar estudiar cocinar gritar esperar llegar salir venir entrar volver empezar
        terminar ganar perder mentir toser viajar conducir jugar hablar callar escuchar mirar parar
        pasear roncar madrugar merendar seguir respirar sonreír pagar saltar temblar bromear
        practicar""",
    "obj=thing": """comprar vender buscar encontrar perder necesitar querer tener usar lavar limpiar
        romper arreglar coger tomar llevar traer guardar tirar dejar pagar elegir mirar ver tocar
        recoger olvidar alquilar pintar cambiar esconder probar mover secar ordenar sacar cuidar
        preferir odiar hacer dibujar reparar soltar conseguir recibir envolver planchar coser""",
    "obj=food": """comer beber tomar preparar cocinar probar pedir querer comprar servir calentar
        cortar traer desayunar cenar terminar compartir preferir hacer oler mezclar hervir""",
    "obj=text": """leer escribir entender saber aprender estudiar recordar olvidar repetir escuchar
        traducir decir conocer explicar cantar copiar comprender firmar contestar adivinar""",
    "obj=opening": "abrir cerrar apagar encender tocar mirar cubrir golpear empujar",
    "obj=state": "tener tener tener necesitar querer",
    "obj=a+person/people": """ver conocer llamar esperar ayudar querer amar invitar besar abrazar
        buscar escuchar mirar saludar despertar acompañar odiar creer perdonar molestar seguir
        extrañar engañar asustar cuidar entender oír dejar visitar avisar admirar castigar
        recoger""",
    "obj=thing/food iobj=a+person/people": """dar dar dar traer comprar prestar regalar pasar enviar
        mandar devolver mostrar enseñar vender ofrecer pedir quitar robar servir dejar llevar""",
    "obj=text iobj=a+person/people": """decir decir contar explicar leer escribir enseñar preguntar
        repetir cantar recordar prometer confesar recomendar dictar ocultar""",
    "iobj=a+person/people": "hablar escribir mentir contestar gritar responder sonreír",
    "nsubj=thing/food/text iobj=a+person": """gustar gustar gustar encantar interesar faltar
        importar molestar preocupar sobrar apetecer pertenecer convenir quedar""",
    "nsubj=body iobj=a+person": "doler picar temblar",
    "nsubj=thing/food refl": "vender alquilar buscar necesitar comprar arreglar servir fabricar",
    "obj=thing/food/people": "haber haber haber haber haber haber",
    "refl": """levantar sentar duchar acostar despertar dormir ir quedar callar casar enfadar
        aburrir divertir equivocar preocupar vestir afeitar peinar bañar cansar relajar calmar
        marchar mover perder caer esconder rendir asustar apurar cuidar mudar desmayar resfriar
        acercar""",
    "refl obj=body": "lavar poner quitar secar cortar limpiar probar cepillar",
    "refl obl:arg=de+person/thing/text": """acordar olvidar quejar burlar enamorar despedir fiar
        cansar ocupar enterar alejar alegrar arrepentir avergonzar encargar""",
    "refl obl:arg=con+person/people": "casar enfadar encontrar pelear reunir quedar disculpar",
    "refl obl:arg=por+person/text": "preocupar interesar",
    "refl obl:pmod=a+person/place": "acercar dirigir acostumbrar parecer",
    "refl xcomp=mood": "sentir poner quedar encontrar volver",
    "refl xcomp=name": "llamar llamar",
    "obj=a+person xcomp=name/quality": "llamar llamar considerar nombrar creer",
    "obl:pmod=a+place": "ir ir ir venir volver llegar viajar subir bajar regresar correr asistir",
    "obl:arg=de+place": "venir salir volver huir escapar regresar",
    "obl:arg=en+place": "vivir entrar vivir permanecer",
    "obl:arg=en+person/text": "pensar confiar creer insistir",
    "obl:arg=de+person/text/thing": "hablar depender disfrutar dudar cuidar carecer presumir",
    "obl:arg=con+person/people": "hablar soñar contar discutir romper",
    "obj=thing/food obl:arg=en+surface": "poner meter dejar guardar colocar",
    "obj=a+person obl:pmod=a+place": "llevar invitar acompañar mandar traer",
    "cop=quality": "ser ser ser ser ser ser ser ser ser ser",
    "cop=mood": "estar estar estar estar estar estar",
    "cop=en+place": "estar estar estar estar",
    "cop=con+person": "estar",
}
BOOK = Phrasebook(_TAGS, _POOLS, _FRAMES)

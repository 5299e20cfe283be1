"""Spanish verbs that select a preposition, model-written."""

SELECTED = {
    "a": """abocar acceder acercar acostumbrar acudir adaptar adherir aferrar ajustar aludir animar
        apelar aprender aproximar apuntar arriesgar ascender asistir aspirar atener atrever ayudar
        bajar comprometer condenar conducir contribuir dedicar descender destinar dirigir disponer
        elevar emigrar enfrentar equivaler exponer forzar incitar incorporar inducir instar invitar
        ir limitar llegar llevar negar obligar oler oponer pertenecer proceder recurrir reducir
        referir regresar remontar renunciar resignar resistir retornar sobrevivir someter subir
        sucumbir sumar tender traer trasladar unir venir viajar vincular volver""",
    "con": """acabar amenazar asociar bastar casar chocar coincidir colaborar combinar comparar
        competir comunicar concordar conectar conformar confundir contactar contar contrastar
        conversar convivir cooperar cumplir dialogar encontrar enfadar enfrentar entrevistar hablar
        identificar mezclar negociar pactar pelear relacionar reunir romper simpatizar soñar
        tropezar""",
    "contra": "arremeter atentar cargar chocar combatir disparar estrellar luchar protestar",
    "de": """abstener abusar acordar acusar adolecer advertir alegrar alejar apartar apoderar
        aprovechar arrepentir asombrar avergonzar avisar beneficiar burlar cambiar cansar carecer
        componer constar convencer cuidar culpar depender derivar desconfiar descender deshacer
        desistir despedir despojar desprender diferenciar diferir discrepar disfrutar disponer
        distinguir dotar dudar enamorar encargar enterar escapar excluir expulsar extraer fiar gozar
        hablar huir informar jactar librar llenar ocupar olvidar partir percatar prescindir presumir
        privar proceder proteger provenir quejar recuperar reír retirar rodear sacar salir separar
        servir sospechar surgir tratar venir""",
    "en": """abundar ahondar apoyar basar caer centrar coincidir colaborar colocar concentrar
        confiar consistir convertir creer desembocar dividir empeñar entrar especializar esforzar
        estribar fijar hallar incidir incluir incurrir influir ingresar insistir inspirar instalar
        integrar intervenir introducir invertir irrumpir meter participar penetrar pensar permanecer
        persistir poner profundizar radicar recaer reparar repercutir residir situar sumir tardar
        traducir transformar vivir""",
    "por": """abogar apostar cambiar caracterizar decantar esforzar inclinar interesar luchar optar
        pasar preguntar preocupar sustituir velar votar""",
    "sobre": "alertar debatir discutir hablar informar opinar pronunciar reflexionar versar",
}

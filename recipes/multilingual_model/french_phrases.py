"""Everyday French verbs and phrases, model-written."""

from recipes.multilingual_model.phrases import Phrasebook

_TAGS = {
    "ADP": "à après avant avec chez contre dans de depuis en par pendant pour sans sous sur vers",
    "DET": """le la les un une des du mon ma mes ton ta tes son sa ses ce cet cette ces notre votre
        nos vos leur chaque tous quelques plusieurs""",
    "NUM": "deux trois quatre cinq six sept huit dix vingt",
    "ADJ": "petit petite grand grande bon bonne beau belle vieux nouveau nouvelle",
    "ADV": "très trop plus si assez",
    "PRON": "que qui quoi ça cela moi toi lui elle eux",
}  # fmt: skip
_POOLS = {
    "person": """ma mère, ton père, sa sœur, le professeur, la voisine, mon ami, le garçon, Tom,
        Marie, Julie, Pierre, Luc, ton patron, le médecin, la petite fille, son oncle, Sophie, le
        chat, Léa, le serveur, mon fils, le chien, notre voisin, mon mari, cette femme, le bébé""",
    "people": """mes parents, les élèves, tes amis, les filles, ses enfants, les voisins, ces gens,
        les touristes, les deux frères, nos invités""",
    "thing": """la voiture, un cadeau, le ballon, ton téléphone, mon vélo, une chemise, les
        chaussures, le parapluie, mes lunettes, une table, la valise, un billet, des fleurs, cette
        montre, ça, un crayon, la vaisselle, mon sac, une photo, la chaise, deux places, une
        nouvelle robe, le lit, le manteau, des jouets, une serviette propre, tes affaires, ce
        tableau""",
    "food": """du pain, une pomme, la soupe, du poisson, du café, du lait, une bière, du thé, du
        riz, le dîner, une glace, des fruits, des œufs, un verre de vin, du chocolat, les
        légumes""",
    "text": """un livre, le journal, une lettre, une histoire, le message, la réponse, ton nom,
        cela, une blague, la question, le russe, la leçon, une chanson, les nouvelles, le problème,
        un secret, son adresse, des poèmes, la recette, ce mot, le chemin""",
    "opening": """la fenêtre, les yeux, la boîte, la lumière, la radio, le robinet, les volets, le
        four""",
    "place": """le parc, la plage, le travail, Paris, la gare, le cinéma, la piscine, Lyon, la
        banque, le bureau, la maison, le restaurant, la campagne, les toilettes, le lycée""",
    "surface": "la table, le bureau, le lit, la chaise, le canapé, le mur",
    "room": "la cuisine, le jardin, ta chambre, le salon, un tiroir, la rue, le sac",
    "body": "les mains, les dents, les cheveux, le visage, la jambe",
    "state": """soif, peur, sommeil, raison, tort, froid, chaud, mal, honte, vingt ans, le temps,
        une idée, des problèmes, deux enfants, une question, du travail, un rhume, du courage""",
    "quality": """content, très gentil, malade, triste, jeune, un bon ami, étudiant, prête, en
        retard, trop lent, sage, libre, pauvre, fort, calme, heureuse, en colère, difficile, à la
        maison""",
    "mood": "triste, bien, mal, malade, seul, calme, fou, tranquille, mieux",
    "name": "Jacques, Lucie, Jean, Nico, Isabelle, Momo",
    "adverb": """hier, demain, maintenant, souvent, tôt, tard, ici, lentement, bien, vite, bientôt,
        aussi, encore, ensuite, doucement, très vite, ensemble, parfois, dehors, immédiatement""",
    "when": """tous les jours, ce soir, lundi, le dimanche, le matin, à huit heures, en été, à midi,
        la semaine dernière, chaque année, cette nuit, deux fois, le mois prochain, après le repas,
        pendant deux heures, depuis trois ans""",
    "where": """dans le jardin, avec soin, avec mon frère, dans la rue, sans bruit, pour toi, chez
        moi, dans le train, avec ses amis, en silence, avec elle, en classe, par erreur""",
    "question": "quand, où, comment, pourquoi",
}  # fmt: skip
_FRAMES = {
    "": """travailler dormir chanter danser nager courir pleurer manger déjeuner dîner fumer marcher
        crier attendre arriver sortir venir entrer revenir commencer finir gagner perdre mentir
        tousser voyager conduire jouer parler écouter regarder partir rester rire respirer sourire
        tomber sauter trembler plaisanter rêver tricher rentrer bouger réfléchir continuer""",
    "obj=thing": """acheter vendre chercher trouver perdre vouloir avoir utiliser laver nettoyer
        casser réparer prendre porter apporter garder jeter laisser payer choisir regarder voir
        toucher ramasser oublier louer peindre changer cacher essayer ranger tenir préférer détester
        faire dessiner lâcher recevoir pousser tirer emporter aimer adorer enlever poser""",
    "obj=food": """manger boire prendre préparer goûter commander vouloir acheter servir chauffer
        couper apporter finir partager préférer faire sentir mélanger verser vendre""",
    "obj=text": """lire écrire comprendre savoir apprendre étudier oublier répéter écouter traduire
        dire connaître expliquer chanter copier signer deviner corriger entendre ignorer""",
    "obj=opening": "ouvrir fermer éteindre allumer toucher regarder couvrir baisser",
    "obj=state": "avoir avoir avoir avoir avoir avoir avoir avoir",
    "obj=person/people": """voir connaître appeler attendre aider aimer inviter embrasser chercher
        écouter regarder saluer réveiller accompagner détester croire déranger suivre tromper
        comprendre entendre quitter prévenir admirer punir remercier rencontrer retrouver""",
    "obj=thing/food iobj=à+person/people": """donner donner apporter acheter prêter offrir passer
        envoyer rendre montrer vendre demander voler servir laisser emprunter proposer""",
    "obj=text iobj=à+person/people": """dire dire raconter expliquer lire écrire apprendre demander
        répéter chanter rappeler promettre avouer conseiller cacher""",
    "iobj=à+person/people": """parler écrire mentir répondre sourire téléphoner obéir ressembler
        pardonner plaire manquer""",
    "nsubj=thing/food/text iobj=à+person": "plaire plaire manquer appartenir convenir suffire",
    "nsubj=thing/text cop=mood": "être être",
    "refl": """lever asseoir doucher coucher réveiller endormir marier fâcher ennuyer amuser tromper
        inquiéter habiller raser baigner reposer détendre calmer dépêcher promener perdre cacher
        arrêter laver disputer excuser battre sauver débrouiller approcher préparer""",
    "refl obj=body": "laver brosser couper casser essuyer",
    "refl obl:arg=de+person/thing/text": """souvenir plaindre moquer occuper méfier servir approcher
        éloigner passer débarrasser rappeler""",
    "refl obl:arg=à+person/text": "intéresser habituer adresser attendre",
    "refl obl:arg=avec+person/people": "marier disputer entendre fâcher",
    "refl xcomp=mood": "sentir sentir trouver croire",
    "refl xcomp=name": "appeler appeler",
    "xcomp=mood": "devenir rester sembler paraître tomber",
    "obj=person xcomp=name/mood": "appeler trouver rendre croire laisser",
    "obl:arg=à+place": "aller aller aller venir retourner arriver rentrer habiter vivre monter",
    "obl:arg=de+place": "venir sortir revenir partir rentrer",
    "obl:arg=chez+person/people": "aller habiter rentrer rester passer",
    "obl:arg=dans+room": "entrer aller monter rester",
    "obl:arg=à+person/text": "penser tenir réfléchir croire renoncer",
    "obl:arg=de+person/text/thing": "parler dépendre profiter douter rêver changer",
    "obl:arg=sur+person/people": "compter veiller tomber",
    "obj=thing/food obl:arg=sur+surface": "mettre poser laisser jeter",
    "obj=thing obl:arg=dans+room": "mettre ranger",
    "obj=person obl:arg=à+place": "emmener inviter accompagner envoyer conduire",
    "cop=quality": "être être être être être être être être être être être être être être être",
}
BOOK = Phrasebook(_TAGS, _POOLS, _FRAMES)

import { typeset, type Lang, type Text } from '../views/language';

const wording = {
  Chapter: { en: 'Chapter', fr: 'Chapitre' },
  Part: { en: 'Part', fr: 'Partie' },
  Section: { en: 'Section', fr: 'Section' },
  Subsection: { en: 'Section', fr: 'Section' },
  Definition: { en: 'Definition', fr: 'Définition' },
  Theorem: { en: 'Theorem', fr: 'Théorème' },
  Proposition: { en: 'Proposition', fr: 'Proposition' },
  Lemma: { en: 'Lemma', fr: 'Lemme' },
  Corollary: { en: 'Corollary', fr: 'Corollaire' },
  Example: { en: 'Example', fr: 'Exemple' },
  Exercise: { en: 'Exercise', fr: 'Exercice' },
  Figure: { en: 'Figure', fr: 'Figure' },
  Correction: { en: 'Correction', fr: 'Correction' },
  Proof: { en: 'Proof', fr: 'Démonstration' },
  Remark: { en: 'Remark', fr: 'Remarque' },
  Solution: { en: 'Solution', fr: 'Solution' },
  language: { en: 'English', fr: 'Français' },
  subject: {
    en: 'Differential equations and population dynamics',
    fr: 'Équations différentielles et dynamique des populations',
  },
  pitch: {
    en: 'Why do populations grow, settle, swing or collapse? A course in which every theorem has a live figure beside it.',
    fr: "Pourquoi voit-on des populations croître, osciller ou s'effondrer ? Un cours où chaque théorème s'accompagne d'une figure à manipuler.",
  },
  invitation: {
    en: 'This figure is live: move a slider, or touch the plot to start a solution. Your browser solves the equations as you go.',
    fr: 'Cette figure est interactive : déplacez un curseur, ou touchez le graphique pour lancer une solution. Votre navigateur résout les équations à mesure.',
  },
  start: { en: 'Start reading', fr: 'Commencer la lecture' },
  skip: { en: 'Skip to the text', fr: 'Aller au texte' },
  contents: { en: 'Contents', fr: 'Sommaire' },
  courseContents: { en: 'Contents of the course', fr: 'Sommaire du cours' },
  close: { en: 'Close', fr: 'Fermer' },
  outline: { en: 'In this chapter', fr: 'Dans ce chapitre' },
  onPage: { en: 'On this page', fr: 'Sur cette page' },
  neighbours: { en: 'Previous and next chapters', fr: 'Chapitres précédent et suivant' },
  previous: { en: 'Previous', fr: 'Précédent' },
  next: { en: 'Next', fr: 'Suivant' },
  darkTheme: { en: 'Dark theme', fr: 'Thème sombre' },
  inContext: { en: 'Read about this figure in', fr: 'Retrouver cette figure dans le' },
  places: { en: 'Tools and reference', fr: 'Outils et références' },
  search: { en: 'Search', fr: 'Rechercher' },
  searchCourse: { en: 'Search the course', fr: 'Chercher dans le cours' },
  results: { en: 'Results', fr: 'Résultats' },
  saveCourse: { en: 'Save the course for offline use', fr: 'Enregistrer le cours hors ligne' },
  unreachable: {
    en: 'This could not be loaded. Check the connection and reload the page.',
    fr: 'Le chargement a échoué. Vérifiez la connexion et rechargez la page.',
  },
  model: { en: 'Model', fr: 'Modèle' },
  all: { en: 'All', fr: 'Tous' },
  words: { en: 'Words', fr: 'Mots' },
  wordsHint: { en: 'saddle, quota…', fr: 'col, quota…' },
  noFigure: { en: 'No figure matches.', fr: 'Aucune figure ne correspond.' },
  notFound: { en: 'There is no page at this address', fr: "Il n'y a pas de page à cette adresse" },
  toContents: { en: 'Go to the contents of the course', fr: 'Aller au sommaire du cours' },
} satisfies Record<string, Text>;

/** The lectures that the course is drawn from, as a correction names them. */
export const lectures: Record<string, Text> = {
  scalar: { en: 'to the lecture on scalar equations', fr: 'du cours sur les équations scalaires' },
  modelling: { en: 'to the lecture on modelling', fr: 'du cours de modélisation' },
  planar: { en: 'to the lecture on planar systems', fr: 'du cours sur les systèmes plans' },
  populations: { en: 'to the lecture on population models', fr: 'du cours sur les modèles de population' },
  competition: { en: 'to the lecture on competition', fr: 'du cours sur la compétition' },
};

export type Word = keyof typeof wording;

export const say = (word: Word, lang: Lang): string => typeset(wording[word][lang], lang);

/** Such as "Theorem 2.3", never split over two lines. */
export const numbered = (word: Word, number: string | number, lang: Lang): string =>
  `${say(word, lang)}\u00a0${number}`;

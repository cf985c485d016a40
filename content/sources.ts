import type { Text } from '../src/views/language';

export interface Lecture {
  title: string;
  /** Who and where, as far as the document itself says. */
  credit: Text;
}

const UNSIGNED: Text = { en: 'The document names no author.', fr: "Le document ne nomme pas d'auteur." };

/** By the names that `<Correction lecture="…">` uses. */
export const lectures: Record<string, Lecture> = {
  scalar: { title: 'Introduction aux Systèmes Dynamiques', credit: UNSIGNED },
  modelling: {
    title: 'Introduction à la modélisation mathématique : EDOs et dynamique des populations',
    credit: {
      en: 'Fanny Delebecque, Institut de Mathématiques de Toulouse, Université Toulouse 3, 25 January 2018.',
      fr: 'Fanny Delebecque, Institut de Mathématiques de Toulouse, Université Toulouse 3, 25 janvier 2018.',
    },
  },
  planar: {
    title: 'Mathématiques appliquées à la biologie. Modélisation dynamique, II : modèles dans $\\mathbb{R}^2$',
    credit: {
      en: 'S. Charles, after a document by Sylvain Mousset, Université Claude Bernard Lyon I, 6 October 2020.',
      fr: "S. Charles, d'après un document de Sylvain Mousset, Université Claude Bernard Lyon I, 6 octobre 2020.",
    },
  },
  populations: { title: 'Chapitre 2 : modèles de population', credit: UNSIGNED },
  competition: {
    title:
      "Méthodes mathématiques pour les sciences du vivant, cours 6. Nature des équilibres : application à l'étude d'un modèle de deux populations en compétition",
    credit: UNSIGNED,
  },
};

export interface Series {
  /** In content/data. */
  file: string;
  subject: Text;
  /** The original source, the public copy that was read, and what to know. */
  note: Text;
}

export const series: Series[] = [
  {
    file: 'us-census-1790-2000.csv',
    subject: { en: 'The population of the United States, 1790–2000', fr: 'La population des États-Unis, 1790-2000' },
    note: {
      en: 'US Census Bureau, read from the R package carData. Copies differ by up to 0.05%.',
      fr: "US Census Bureau, d'après le paquet R carData. Les copies diffèrent d'au plus 0,05 %.",
    },
  },
  {
    file: 'lynx-hare-1900-1920.csv',
    subject: { en: 'Lynx and hare pelts, 1900–1920', fr: 'Les peaux de lynx et de lièvres, 1900-1920' },
    note: {
      en: "The Hudson's Bay Company's returns, read from stan-dev/example-models. Pelts only stand in for the populations.",
      fr: "Registres de la Compagnie de la Baie d'Hudson, d'après stan-dev/example-models. Les peaux ne sont qu'un indice des populations.",
    },
  },
  {
    file: 'lynx-hare-1845-1935.csv',
    subject: { en: 'Lynx and hare pelts, 1845–1935', fr: 'Les peaux de lynx et de lièvres, 1845-1935' },
    note: {
      en: "The same returns as given in Odum's *Fundamentals of Ecology*, read from the R package astsa. The two series disagree where they overlap, so they must not be spliced.",
      fr: "Les mêmes registres, tels que les donne Odum dans *Fundamentals of Ecology*, d'après le paquet R astsa. Les deux séries divergent sur leurs années communes : il ne faut pas les raccorder.",
    },
  },
  {
    file: 'dancona-fiume-1914-1923.csv',
    subject: {
      en: 'Sharks and rays in the catch at Fiume, 1914–1923',
      fr: 'Les sélaciens dans les prises de Fiume, 1914-1923',
    },
    note: {
      en: "D'Ancona, 1926, read from two teaching documents.",
      fr: "D'Ancona, 1926, d'après deux documents d'enseignement.",
    },
  },
  {
    file: 'gause-paramecium-1934.csv',
    subject: {
      en: 'Two species of *Paramecium*, alone and together',
      fr: 'Deux espèces de paramécies, seules et ensemble',
    },
    note: {
      en: 'Gause, *The Struggle for Existence*, 1934, appendix table 3, read from the R package gauseR. Day 1 is blank.',
      fr: "Gause, *The Struggle for Existence*, 1934, tableau 3 de l'annexe, d'après le paquet R gauseR. Le jour 1 manque.",
    },
  },
  {
    file: 'flu-boarding-school-1978.csv',
    subject: { en: 'Influenza in a boarding school of 763 boys', fr: 'La grippe dans un pensionnat de 763 garçons' },
    note: {
      en: '*British Medical Journal*, 4 March 1978, read from the R package outbreaks. The counts were read off a graph, and copies differ by up to 5.',
      fr: "*British Medical Journal*, 4 mars 1978, d'après le paquet R outbreaks. Les effectifs ont été relevés sur un graphique, et les copies diffèrent d'au plus 5.",
    },
  },
];

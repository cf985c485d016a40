import type { ParameterValues, Solution } from '../../../src/core';
import {
  cloud,
  columnsOf,
  figure,
  graph,
  plot,
  timeAxis,
  type Point,
  type Scene,
  type View,
  type Words,
} from '../../../src/views';
import table from '../../data/gause-paramecium-1934.csv?raw';
import { misfit } from '../../lotka-volterra/misfit';
import competition from '../../models/competition';
import { outcomeOf } from '../outcome';

const { day, ...counts } = columnsOf(table);
const APART = [counts.aurelia_alone, counts.caudatum_alone];
const TOGETHER = [counts.aurelia_mixed, counts.caudatum_mixed];
const START = TOGETHER.map(([first]) => first);
const NAMES = ['P. aurelia', 'P. caudatum'];

const apart = (scene: Scene): Solution =>
  scene.memo('apart', 0, () => scene.solve(START, { parameters: { alpha: 0, beta: 0 } }));
export const together = (scene: Scene): Solution => scene.memo('together', scene.p, () => scene.solve(START));
export const missApart = (scene: Scene, parameters: ParameterValues): number =>
  misfit(scene.solve(START, { parameters: { ...parameters, alpha: 0, beta: 0 } }), day, APART);
const miss = (scene: Scene): number => misfit(together(scene), day, TOGETHER);

const culture = (title: Words, columns: number[][], path: (scene: Scene) => Solution): View =>
  plot({
    title,
    aspect: 2.1,
    x: timeAxis,
    y: { range: [0, 650], label: { en: 'individuals', fr: 'individus' } },
    marks: (scene) =>
      columns.map((column, colour) => [
        graph((t) => path(scene).at(t)[colour], {
          colour,
          width: 2,
          label: `${NAMES[colour]} (${colour + 1})`,
          labelAt: colour ? 0.75 : 0.42,
        }),
        cloud(
          day.map((t, k): Point => [t, column[k]]).filter(([, count]) => count >= 0),
          { colour, radius: 2.75 },
        ),
      ]),
  });

export default figure({
  title: { en: 'Gause’s Paramecium', fr: 'Les paramécies de Gause' },
  caption: {
    en: 'Dots: mean counts in a sample (Gause, 1934, appendix table 3). The cultures grown apart fix the rates and capacities. Only $\\alpha$ and $\\beta$ are left to explain the mixed one: try them.',
    fr: 'Points : comptages moyens par échantillon (Gause, 1934, tableau 3 de l’annexe). Les cultures séparées fixent les taux et les capacités. Il ne reste que $\\alpha$ et $\\beta$ pour expliquer la culture mixte : essayez-les.',
  },
  model: competition,
  parameters: {
    alpha: { value: 2.36, range: [0, 4], step: 0.01, stops: ({ p }) => [p.K1 / p.K2] },
    beta: { value: 0.39, range: [0, 0.8], step: 0.005, stops: ({ p }) => [p.K2 / p.K1] },
  },
  fixed: { r1: 0.79, K1: 543, r2: 0.66, K2: 203 },
  window: [
    [0, 650],
    [0, 650],
  ],
  until: 25,
  timeLabel: { en: 'days', fr: 'jours' },
  presets: {
    fit: { label: { en: 'Best fit', fr: 'Meilleur ajustement' }, set: {} },
    coexistence: { label: { en: 'Nearly as good', fr: 'Presque aussi bon' }, set: { alpha: 2.2, beta: 0.365 } },
  },
  views: [
    culture({ en: 'Apart', fr: 'Séparées' }, APART, apart),
    culture({ en: 'Together', fr: 'Réunies' }, TOGETHER, together),
  ],
  values: { miss },
  says(scene) {
    const [en, fr] = {
      first: ['P.\u00a0aurelia wins', 'P.\u00a0aurelia l’emporte'],
      second: ['P.\u00a0caudatum wins', 'P.\u00a0caudatum l’emporte'],
      coexistence: ['the two species coexist', 'les deux espèces coexistent'],
      founder: ['the start decides the winner', 'le départ désigne le vainqueur'],
      identical: ['any mixture can persist', 'tout mélange peut se maintenir'],
    }[outcomeOf(scene.p)];
    const gap = scene.n(miss(scene));
    return {
      en: `The model misses a typical count of the mixed culture by ${gap}, and predicts that ${en}.`,
      fr: `L’écart typique aux comptages de la culture mixte vaut ${gap}, et le modèle prédit que ${fr}.`,
    };
  },
});

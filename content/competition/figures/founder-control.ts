import { basins, separatrices } from '../../../src/core';
import { area, curve, figure, phasePlane, text, type Marks, type Scene, type Window } from '../../../src/views';
import competition from '../../models/competition';
import { START_DECIDES } from '../examples';
import { VERDICTS } from '../outcome';

const { r1, ...fixed } = START_DECIDES;

/** The surviving species from a start, as 0 or 1; undefined if the start is empty or on the border. */
export function winner(scene: Scene, start: readonly number[]): number | undefined {
  const [N1, N2] = scene.solve(start, { until: 200 }).at(200);
  return Math.abs(N1 - N2) < 0.1 ? undefined : Number(N2 > N1);
}

function territories(scene: Scene, box: Window): Marks {
  if (scene.hidden) return [];
  const [[left, right], [bottom, top]] = box;
  const equilibria = scene.equilibriaIn(box).points;
  const options = { ...scene.within(box), equilibria };
  const saddle = equilibria.find(({ kind }) => kind === 'saddle');
  const { regions, borders } = scene.memo('basins', [scene.p, box], () => ({
    regions: basins(scene.system, options),
    borders: saddle ? separatrices(scene.system, saddle, options).stable : [],
  }));
  const at = (u: number, v: number): [number, number] => [left + u * (right - left), bottom + v * (top - bottom)];
  return [
    regions.map(({ attractor: { state }, rings }) =>
      area(rings, { colour: Number(state[1] > state[0]), opacity: 0.13 }),
    ),
    borders.map((line) => curve(line, { colour: 2, width: 2.5, arrows: 1 })),
    text(at(0.85, 0.2), { en: 'species 1\nwins', fr: 'l’espèce 1\ngagne' }, { colour: 0 }),
    text(at(0.2, 0.88), { en: 'species 2\nwins', fr: 'l’espèce 2\ngagne' }, { colour: 1 }),
  ];
}

export default figure({
  title: { en: 'Two basins and their border', fr: 'Deux bassins et leur frontière' },
  caption: {
    en: 'The thick separatrix divides the starts that lead to $(1, 0)$ from those that lead to $(0, 1)$. Drag a start across it, then change $r_1$ to bend it.',
    fr: 'La séparatrice, en trait épais, partage les départs qui mènent en $(1, 0)$ et ceux qui mènent en $(0, 1)$. Faites passer un départ de l’autre côté, puis changez $r_1$ pour la courber.',
  },
  model: competition,
  parameters: { r1: { value: r1, range: [0.3, 3], step: 0.05, stops: [1] } },
  fixed,
  starts: [
    [0.95, 1.05],
    [1.05, 0.95],
    [0.1, 0.06],
    [0.06, 0.1],
  ],
  window: [
    [0, 1.2],
    [0, 1.2],
  ],
  until: 30,
  play: true,
  presets: {
    close: { label: { en: 'Close starts', fr: 'Écart faible' }, set: {} },
    tie: { label: { en: 'Exact tie', fr: 'Égalité' }, set: { starts: [[1, 1]] } },
    faster: { label: { en: 'Species 1 faster', fr: '1 plus rapide' }, set: { r1: 3 } },
  },
  views: [phasePlane({ aspect: 1.2, nullclines: false, marks: territories })],
  says(scene) {
    const newest = scene.starts.at(-1);
    if (!newest?.some(Boolean)) return VERDICTS.founder;
    const [from, species] = [scene.pair(newest), winner(scene, newest)];
    if (species === undefined) {
      return {
        en: `The start ${from} is on the separatrix: the solution tends to the saddle.`,
        fr: `Le départ ${from} est sur la séparatrice : la solution tend vers le col.`,
      };
    }
    const behind = newest[species] < newest[1 - species];
    return {
      en: `From ${from}, species ${species + 1} wins${behind ? ', although it starts behind' : ''}.`,
      fr: `Depuis ${from}, l’espèce ${species + 1} l’emporte${behind ? ', bien qu’elle parte en retard' : ''}.`,
    };
  },
});

import {
  curve,
  dot,
  figure,
  graph,
  handle,
  hline,
  landing,
  plot,
  text,
  vline,
  type Change,
  type CurveStyle,
  type Marks,
  type Point,
  type Scene,
  type ViewOptions,
} from '../../../src/views';
import { RESPONSES } from '../responses';

const DASHES = [false, false, true, 'dotted'] as const;
const move = ([N]: Point, scene: Scene): Change => ({ N: landing(scene, 'N', N) });
const preyAxis: ViewOptions = { x: { range: [0, 100], label: { en: 'prey $N$', fr: 'proies $N$' } }, tap: move };

function styleOf({ choices }: Scene, law: string, colour: number): CurveStyle {
  const faded = choices.law !== 'all' && choices.law !== law;
  const width = choices.law === law ? 3 : law === 'I' ? 1.25 : 2.25;
  return { colour, dash: DASHES[colour], width, opacity: faded ? 0.2 : 1 };
}

/** One curve for each law, of whatever `measure` makes of the catch. */
function lawMarks(scene: Scene, measure: (eaten: number, N: number) => number): Marks {
  const { p } = scene;
  return [
    vline(p.N, { dash: false }),
    Object.entries(RESPONSES).map(([name, law], i) => {
      const f = (N: number): number => measure(law(N, p), N);
      const style = styleOf(scene, name, i);
      return [graph(f, { ...style, over: [1e-6, 100] }), dot([p.N, f(p.N)], { ...style, radius: 3 })];
    }),
  ];
}

/** The curves run too close together to be named where they lie. */
function key(scene: Scene): Marks {
  return Object.keys(RESPONSES).map((name, i) => {
    const [x, y] = [54 + 23 * (i % 2), i < 2 ? 0.23 : 0.18];
    return [
      curve(
        [
          [x, y],
          [x + 7, y],
        ],
        styleOf(scene, name, i),
      ),
      text([x + 8, y], name, { colour: i, anchor: 'start' }),
    ];
  });
}

export default figure({
  title: { en: 'Four appetites', fr: 'Quatre appétits' },
  caption: {
    en: 'The same four laws, as the predator sees them and as a prey does. Move the number of prey $N$: the catches differ most when prey abound, the risks when they are rare.',
    fr: 'Les quatre mêmes lois, vues par le prédateur puis par une proie. Déplacez l’effectif $N$ des proies : les prises diffèrent surtout quand elles abondent, les risques quand elles sont rares.',
  },
  parameters: {
    N: { value: 10, range: [1, 100], step: 1, stops: ({ p }) => [p.h], meaning: { en: 'prey', fr: 'proies' } },
    m: { value: 4, range: [1, 5], meaning: { en: 'largest catch', fr: 'prises maximales' } },
    h: { value: 25, range: [20, 50], step: 1, meaning: { en: 'half-saturation', fr: 'demi-saturation' } },
  },
  choices: {
    law: {
      label: { en: 'Law', fr: 'Loi' },
      options: { all: { en: 'all', fr: 'toutes' }, I: 'I', II: 'II', III: 'III', Ivlev: 'Ivlev' },
    },
  },
  presets: {
    rare: { label: { en: 'Rare prey', fr: 'Proies rares' }, set: { N: 2 } },
    half: { label: '$N = h$', set: { N: 25 } },
    plenty: { label: { en: 'Plenty', fr: 'Abondance' }, set: { N: 70 } },
  },
  views: [
    plot({
      ...preyAxis,
      x: { range: [0, 100], label: '$N$' },
      aspect: 2.5,
      y: { range: [0, 6], label: { en: 'catch per predator $φ$', fr: 'prises par prédateur $φ$' } },
      marks: (scene) => [
        hline(scene.p.m, { label: '$m$', labelAt: 0 }),
        vline(scene.p.h, { label: '$h$', labelAt: 1 }),
        lawMarks(scene, (eaten) => eaten),
        handle([scene.p.N, 0], { name: '$N$', move: (to) => move(to, scene) }),
      ],
    }),
    plot({
      ...preyAxis,
      aspect: 2.7,
      y: { range: [0, 0.26], label: { en: 'risk per prey $R$', fr: 'risque par proie $R$' } },
      marks: (scene) => [vline(scene.p.h), lawMarks(scene, (eaten, N) => eaten / N), key(scene)],
    }),
  ],
  says(scene) {
    const [first, second, third, ivlev] = Object.values(RESPONSES).map((law) => scene.n(law(scene.p.N, scene.p), 2));
    const prey = scene.n(scene.p.N);
    return {
      en: `With $N$ = ${prey}, one predator eats ${first} prey per unit of time (type I), ${second}\u00a0(II), ${third}\u00a0(III) or ${ivlev}\u00a0(Ivlev).`,
      fr: `Pour $N$ = ${prey}, les prises d’un prédateur par unité de temps valent ${first} (type I), ${second}\u00a0(II), ${third}\u00a0(III) ou ${ivlev}\u00a0(Ivlev).`,
    };
  },
});

import { cloud, curve, rectangle, text, type Marks, type Point } from '../plot/marks';
import { clamp } from '../plot/numbers';
import { flowArrow } from './compartments';
import { current, type Live } from './figure';
import type { Scene } from './scene';
import { view, type View, type ViewOptions } from './view';

/** The model's first two variables are the substrate and the biomass. The strings are formulas of the model. */
export interface VesselOptions extends ViewOptions {
  /** Left out, the level stays put. */
  volume?: { of: string; capacity: Live<number> };
  /** Left out, the vessel is closed. `most` is the flow of the widest arrow. */
  pumps?: { inflow: string; outflow: string; feed: string; most: number };
}

// The diagram is 100 units wide, and the vessel stands on the line y = 0.
const [LEFT, RIGHT, RIM] = [35, 65, 30];
const MOST_CELLS = 260;
const WALL = { colour: 'ink', width: 2 } as const;

const tint = (share: number): number => 0.04 + 0.36 * clamp(share, [0, 1]);

/** An even scatter (the R₂ sequence), in which a cell keeps its place as others are added. */
function cells(count: number, level: number): Point[] {
  return Array.from({ length: count }, (_, i) => [
    LEFT + 1 + (RIGHT - LEFT - 2) * ((0.5 + i * 0.754878) % 1),
    level * (0.04 + 0.92 * ((0.5 + i * 0.56984) % 1)),
  ]);
}

// prettier-ignore
function pumpMarks(scene: Scene, { inflow, outflow, feed, most }: NonNullable<VesselOptions['pumps']>, state: number[], empty: boolean): Marks {
  const value = (formula: string): number => scene.formula(formula)(state, scene.time);
  const width = (formula: string): number => (empty ? 0 : 4 * clamp(value(formula) / most, [0, 1.3]));
  return [
    rectangle([2, 17], [27, 38], { colour: 0, opacity: tint(value(feed) / scene.window[0][1]) }),
    curve([[2, 41], [2, 27], [17, 27], [17, 41]], WALL),
    text([9.5, 32.5], '$S_{in}$', { colour: 0, halo: false }),
    text([9.5, 23.5], { en: 'reservoir', fr: 'réservoir' }, { colour: 'soft' }),
    flowArrow([[17, 35], [41, 35], [41, 25]], width(inflow), 0),
    text([29, 40], '$F_{in}$'),
    flowArrow([[RIGHT, 2.5], [90, 2.5]], width(outflow), 'soft'),
    text([77, 8], '$F_{out}$'),
  ];
}

/** A stirred culture at the slider's time: its level, a tint for the substrate, and a dot for each share of biomass. */
export function vessel({ volume, pumps, ...options }: VesselOptions = {}): View {
  const top = pumps ? 43 : RIM + 3;
  return view(
    {
      bare: true,
      x: { range: [0, 100] },
      y: { range: [-1.5, top] },
      aspect: 100 / (top + 2.5),
      marks(scene) {
        const solution = scene.solutions.at(-1);
        if (!solution) return undefined;
        const empty = solution.status === 'event' && scene.time >= solution.end;
        const state = solution.at(Math.min(scene.time, solution.end));
        const litres = volume ? scene.formula(volume.of)(state, scene.time) : NaN;
        const filled = volume ? clamp(litres / current(volume.capacity, scene), [0, 1]) : 0.9;
        const [substrate, biomass] = [0, 1].map((i) => state[i] / scene.window[i][1]);
        const level = 0.92 * RIM * filled;
        const reading = (name: string, value: number, unit: string): string =>
          `$${name}$ = ${scene.n(+value.toFixed(2))} ${unit}`;
        // prettier-ignore
        return [
          rectangle([LEFT, RIGHT], [0, level], { colour: 0, opacity: tint(substrate) }),
          curve([[LEFT, level], [RIGHT, level]], { colour: 0, width: 1 }),
          cloud(cells(Math.round(MOST_CELLS * filled * clamp(biomass, [0, 1])), level), { colour: 1, radius: 1.6 }),
          curve([[LEFT, RIM], [LEFT, 0], [RIGHT, 0], [RIGHT, RIM]], WALL),
          curve([[53, RIM + 2], [53, 3], [48, 4.5], [48, 1.5], [58, 4.5], [58, 1.5], [53, 3]], { colour: 'soft', width: 1.25 }),
          pumps && pumpMarks(scene, pumps, state, empty),
          empty
            ? text([44, RIM / 2], { en: 'empty', fr: 'vide' })
            : [0, 1].map((i) => text([RIGHT + 3, 25 - 7 * i], reading(scene.system.variables[i], state[i], 'g/L'), { colour: i, anchor: 'start' })),
          volume && text([LEFT - 3, 8], reading(volume.of, litres, 'L'), { colour: 2, anchor: 'end' }),
        ];
      },
    },
    options,
  );
}

import { area, curve, arrow, rectangle, text, type Colour, type Marks, type Point } from '../plot/marks';
import { clamp } from '../plot/numbers';
import { inLanguage, type Words } from './language';
import type { Scene } from './scene';
import { texOf, view, type View, type ViewOptions } from './view';

export interface Flow {
  /** Variables. Without `from` the flow comes from outside, and without `to` it leaves the system. */
  from?: string;
  to?: string;
  /** A formula of the model. */
  rate: string;
  label: Words;
  /** `from` makes the flow and is not drained by it. */
  produced?: boolean;
  /** A third variable that drives the flow. */
  via?: string;
}

// The diagram is 100 units wide, and the boxes stand on the line y = 0.
const BOX = 20;
const MARGIN = 3;
const WIDEST = 6;
const DROP = 9;

/** An arrow along horizontal and vertical stretches, whose width is in the plot's units. */
export function flowArrow(route: readonly Point[], width: number, colour: Colour): Marks {
  const headings = route.slice(1).map(([x, y], i): Point => [Math.sign(x - route[i][0]), Math.sign(y - route[i][1])]);
  if (!(width > 0.05)) return curve(route, { colour: 'soft', width: 1.25, dash: 'dotted' });
  const [tip, [u, v]] = [route.at(-1)!, headings.at(-1)!];
  const head = 1.2 + 0.65 * width;
  const spine: Point[] = [...route.slice(0, -1), [tip[0] - head * u, tip[1] - head * v]];
  const side = (sign: number): Point[] => [
    ...spine.map(([x, y], i): Point => {
      const [before = [0, 0], after = [0, 0]] = [headings[i - 1], headings[i]];
      return [x - (sign * width * (before[1] + after[1])) / 2, y + (sign * width * (before[0] + after[0])) / 2];
    }),
    [tip[0] - head * (u + sign * v), tip[1] - head * (v - sign * u)],
  ];
  return area([[...side(1), tip, ...side(-1).reverse()]], { colour, opacity: 0.6 });
}

const leftOf = ({ system: { variables } }: Scene, name: string): number =>
  MARGIN + (variables.indexOf(name) * (100 - 2 * MARGIN - BOX)) / (variables.length - 1);

/** Rounds to the scale's third digit or so, so that a vanishing amount reads 0. */
const written = (scene: Scene, value: number, scale: number): string =>
  scene.n(+value.toFixed(clamp(2 - Math.floor(Math.log10(0.999 * scale)), [1, 12])));

function boxMarks(scene: Scene, state: number[]): Marks {
  return scene.system.variables.map((name, i) => {
    const [x, full] = [leftOf(scene, name), scene.window[i][1]];
    return [
      rectangle([x, x + BOX], [0, BOX * clamp(state[i] / full, [0, 1])], { colour: i, opacity: 0.3 }),
      rectangle([x, x + BOX], [0, BOX], { colour: i, opacity: 0.03, width: 1.5 }),
      text([x + BOX / 2, BOX + 3.5], inLanguage(scene.model.variables[name], scene.lang), { colour: i }),
      text([x + BOX / 2, BOX / 2], `$${texOf(name)}$\n${written(scene, state[i], full)}`, { colour: i, halo: false }),
    ];
  });
}

function flowMarks(scene: Scene, flow: Flow, flows: readonly Flow[], share: number, amount: string): Marks {
  const { from, to, label, produced, via } = flow;
  const { variables } = scene.system;
  const colour = variables.indexOf((produced ? to : (from ?? to))!);
  // The square root keeps a trickle visible beside a flood.
  const shaft = (...route: Point[]): Marks => flowArrow(route, WIDEST * Math.sqrt(share), colour);
  if (!from || !to) {
    const beside = flows.filter((other) => !(other.from && other.to) && (other.from ?? other.to) === (from ?? to));
    const x = leftOf(scene, (from ?? to)!) + BOX / 2 + 15.5 * (beside.indexOf(flow) - (beside.length - 1) / 2);
    return [from ? shaft([x, 0], [x, -DROP]) : shaft([x, -DROP], [x, 0]), text([x, -DROP - 3], label)];
  }
  const [start, end] = [leftOf(scene, from), leftOf(scene, to)];
  if (variables.indexOf(to) !== variables.indexOf(from) + 1) {
    const [a, b] = [start + BOX / 2, end + BOX / 2];
    const words = `${inLanguage(label, scene.lang)} = ${amount}`;
    return [shaft([a, 0], [a, -DROP], [b, -DROP], [b, 0]), text([(a + b) / 2, -DROP - 5], words)];
  }
  const middle = (start + BOX + end) / 2;
  const driver = via ? leftOf(scene, via) + BOX / 2 : NaN;
  const hint = { colour: variables.indexOf(via ?? ''), width: 1.25, dash: true };
  return [
    shaft([start + BOX + (produced ? 3 : 0), BOX / 2], [end, BOX / 2]),
    text([middle, BOX - 2.5], label),
    text([middle, 2.5], amount, { colour: 'soft', size: 13 }),
    via !== undefined && [
      curve([[driver, BOX + 6.5], [driver, BOX + 9], [middle, BOX + 9]], hint), // prettier-ignore
      arrow([middle, BOX + 9], [middle, BOX + 0.5], hint),
    ],
  ];
}

function largestFlow(scene: Scene, flows: readonly Flow[]): number {
  const solution = scene.solutions.at(-1)!;
  const times = Array.from({ length: 101 }, (_, i) => solution.from + ((solution.end - solution.from) * i) / 100);
  return Math.max(...times.flatMap((t) => flows.map(({ rate }) => scene.formula(rate)(solution.at(t), t))));
}

/** A model's variables as a row of boxes, filled and joined by arrows as the newest solution is at the slider's time. */
export function compartments({ flows, ...options }: ViewOptions & { flows: readonly Flow[] }): View {
  const staysInLine = flows.every(({ from, to }) => from && to && to !== flows[0].from);
  const [bottom, top] = [staysInLine ? -1 : -DROP - 8, BOX + (flows.some(({ via }) => via) ? 10 : 7)];
  return view(
    {
      bare: true,
      x: { range: [0, 100] },
      y: { range: [bottom, top] },
      aspect: 100 / (top - bottom + 1),
      marks(scene) {
        const state = scene.now.at(-1);
        if (!state) return undefined;
        const rates = flows.map(({ rate }) => Math.max(0, scene.formula(rate)(state, scene.time)));
        const largest =
          Math.max(
            scene.memo('largest flow', [scene.p, scene.starts, scene.until], () => largestFlow(scene, flows)),
            ...rates,
          ) || 1;
        return [
          flows.map((flow, i) => flowMarks(scene, flow, flows, rates[i] / largest, written(scene, rates[i], largest))),
          boxMarks(scene, state),
        ];
      },
    },
    options,
  );
}

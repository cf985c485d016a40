import { findEquilibria, solve } from '../core';
import type {
  Box,
  Equilibria,
  EquilibriaOptions,
  Equilibrium,
  Field,
  Model,
  ParameterValues,
  Solution,
  SolveEvent,
  SolveOptions,
} from '../core';
import { formatNumber } from '../plot/numbers';
import type { CourseModel } from './course-model';
import { current, modelOf, type Choices, type Figure } from './figure';
import type { Lang } from './language';
import type { State } from './state';
import { windowOf } from './window';

type Coordinates = readonly number[];
type SceneSolveOptions = Partial<SolveOptions> & { parameters?: ParameterValues };

export interface SceneSolution extends Solution {
  /** Whether a draft computed it, so that it need not be traced finely either. */
  draft?: boolean;
}

interface Memory {
  signature: string;
  value: unknown;
  draft: boolean;
}

const memories = new WeakMap<Figure, Map<string, Memory[]>>();

/** A figure in one state. Everything is computed when a view first asks for it, and kept while it stays true. */
export class Scene {
  /** Every parameter: the sliders', the fixed ones and the model's defaults. */
  readonly p: ParameterValues;
  readonly choices: Choices;
  readonly starts: readonly Coordinates[];
  readonly from: number;
  /** Whether the figure is set as a question, and must not show types or conclusions. */
  readonly hidden: boolean;
  /** The scene when the present gesture began, from which axes take their ranges. */
  readonly settled: Scene;
  private readonly cache = new Map<string, unknown>();

  constructor(
    readonly figure: Figure,
    readonly state: State,
    readonly lang: Lang,
    settled?: Scene,
    /** Whether it is one frame of a gesture, computed to the eye's precision and no further. */
    readonly draft = false,
  ) {
    const { values, choices } = state;
    const fixed = typeof figure.fixed === 'function' ? figure.fixed(values, choices) : figure.fixed;
    this.p = { ...modelOf(figure, choices)?.system.parameters, ...values, ...fixed };
    this.choices = choices;
    this.starts = state.starts;
    this.from = figure.from ?? 0;
    this.hidden = Boolean(state.hide);
    this.settled = settled ?? this;
  }

  private once<T>(key: string, compute: () => T): T {
    if (!this.cache.has(key)) this.cache.set(key, compute());
    return this.cache.get(key) as T;
  }

  /** Keeps a costly result from one frame to the next, until its inputs change. */
  memo<T>(key: string, inputs: unknown, compute: () => T): T {
    const memory = memories.get(this.figure) ?? memories.set(this.figure, new Map()).get(this.figure)!;
    const signature = JSON.stringify([inputs, this.choices]);
    return this.once(key + signature, () => {
      const kept = memory.get(key) ?? [];
      const { draft } = this;
      const known = kept.find((old) => old.signature === signature && (draft || !old.draft));
      const entry = known ?? { signature, value: compute(), draft };
      // The last two, since a view and the readout may ask about different windows in one frame.
      if (kept[0] !== entry) memory.set(key, [entry, ...kept.slice(0, 1)]);
      return entry.value as T;
    });
  }

  get model(): CourseModel {
    const model = modelOf(this.figure, this.choices);
    if (!model) throw new Error('this figure has no model');
    return model;
  }

  get system(): Model {
    return this.model.system;
  }

  /** The values on which the equations depend: a point of view or a magnification is no reason to solve again. */
  get modelValues(): number[] {
    return Object.keys(this.system.parameters).map((name) => this.p[name]);
  }

  get field(): Field {
    return this.once('field', () => this.system.field(this.p));
  }

  get until(): number {
    return this.once('until', () => current(this.figure.until ?? 10, this.settled));
  }

  /** Where the time slider stands. */
  get time(): number {
    return Math.min(this.state.time ?? Infinity, this.until);
  }

  /** The range of each variable. */
  get window(): Box {
    return this.settled.once('window', () => windowOf(this.settled));
  }

  /** One for each start. */
  get solutions(): Solution[] {
    return this.solveStarts('solutions', this.until);
  }

  /** One for each start, backward in time. */
  get pasts(): Solution[] {
    return this.solveStarts('pasts', this.figure.timedStarts ? this.from : 2 * this.from - this.until);
  }

  /** Each solution's state at the time slider's time. */
  get now(): number[][] {
    return this.solutions.map((solution) => solution.at(this.time));
  }

  /** Those in the window. */
  get equilibria(): Equilibrium[] {
    return this.equilibriaIn(this.window).points;
  }

  equilibriaIn(box: Box): Equilibria {
    return this.memo('equilibria', [this.modelValues, box], () => findEquilibria(this.system, this.within(box)));
  }

  /** The options that the core's analyses take. */
  within(box: Box): EquilibriaOptions {
    return { box, parameters: this.p, draft: this.draft };
  }

  /** The right-hand sides at a state. */
  rates(state: Coordinates, t = this.from): number[] {
    const rates = state.map(() => 0);
    this.field(t, state, rates);
    return rates;
  }

  /** A formula in the model's names, such as `H` or `S + k N`, as a function of the state. */
  formula(text: string): (state: Coordinates, t?: number) => number {
    const compiled = this.once(`formula ${text}`, () =>
      this.memo(`read ${text}`, 0, () => this.system.formula(text)).compile(this.p),
    );
    return (state, t = this.from) => compiled(t, state);
  }

  /** Solves from any state, with the figure's settings and the model's stops. `parameters` override the figure's. */
  solve(start: Coordinates, { parameters, ...options }: SceneSolveOptions = {}): SceneSolution {
    const p = { ...this.p, ...parameters };
    const settings = { ...current(this.figure.solver, this), ...options };
    const stops = this.system.stops.map((stop): SolveEvent => {
      const gap = stop.compile(p);
      // A start exactly on a stop counts as just above it, so that an empty stock cannot be fished below 0.
      return { when: gap(settings.from ?? this.from, start) ? gap : (t, state) => gap(t, state) || 1e-100 };
    });
    const events = [...(settings.events ?? []), ...stops];
    const field = parameters ? this.system.field(p) : this.field;
    const { from, until, draft } = this;
    const solution = solve(field, {
      start,
      from,
      until,
      rtol: draft ? 1e-4 : 1e-7,
      maxSteps: 5000,
      ...settings,
      events,
    });
    return Object.assign(solution, { draft });
  }

  /** A number in the reader's language. */
  readonly n = (value: number, digits = 3): string => formatNumber(value, this.lang, digits);

  /** Coordinates in brackets, with a semicolon between them in French. */
  pair(state: Coordinates, digits = 3): string {
    return `(${state.map((value) => this.n(value, digits)).join(this.lang === 'fr' ? '\u202f;\u00a0' : ',\u00a0')})`;
  }

  private solveStarts(key: string, until: number): Solution[] {
    return this.once(key, () => {
      const settings = current(this.figure.solver, this);
      // Events are functions, which may have read any slider.
      const inputs = [settings?.events ? this.p : this.modelValues, settings, until];
      return this.starts.map((start, i) =>
        this.memo(`${key} ${i}`, [inputs, start], () =>
          this.figure.timedStarts
            ? this.solve(start.slice(1), { from: start[0], until })
            : this.solve(start, { until }),
        ),
      );
    });
  }
}

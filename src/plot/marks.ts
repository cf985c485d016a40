export type Point = readonly [x: number, y: number];
export type Interval = readonly [low: number, high: number];
export type Window = readonly [x: Interval, y: Interval];

/** Words with `$formulas$`, either as they are or for each language. */
export type Label = string | Readonly<Record<'en' | 'fr', string>>;

/** What a gesture asks for. The plot only passes it on. */
export type Change = Readonly<Record<string, number | string | readonly (readonly number[])[] | undefined>>;

/** A number is one of the six colours of the variables. */
export type Colour = number | 'ink' | 'soft';

export interface Style {
  colour?: Colour;
  /** In pixels. */
  width?: number;
  dash?: boolean | 'dotted';
  opacity?: number;
  /** Placed near the mark, wherever there is room. */
  label?: Label;
}

export interface CurveStyle extends Style {
  /** How many arrowheads show its direction. */
  arrows?: number;
  /** Where the label would rather be, from 0 to 1 along the visible part. */
  labelAt?: number;
  /** A function of time, which the cursor reads. The points must go from left to right. */
  series?: boolean;
}

export interface DotStyle extends Style {
  /** `left` and `right` fill one half. */
  fill?: 'full' | 'hollow' | 'left' | 'right' | 'grey';
  radius?: number;
}

export interface TextStyle extends Style {
  anchor?: 'start' | 'middle' | 'end';
  /** False for words on a tint, where a paper-coloured edge would show. */
  halo?: boolean;
  size?: number;
}

export interface HandleStyle extends Style {
  /** For screen readers. */
  name: Label;
  move: (to: Point) => Change;
  remove?: Change;
}

export type Mark =
  | ({ type: 'curve'; points: readonly Point[] } & CurveStyle)
  | ({ type: 'graph'; f: (x: number) => number; over?: Interval } & CurveStyle)
  | ({ type: 'rule'; axis: 0 | 1; value: number } & CurveStyle)
  | ({ type: 'arrow'; from: Point; to: Point } & Style)
  | ({ type: 'area'; rings: readonly (readonly Point[])[] } & Style)
  | ({ type: 'field'; f: (x: number, y: number) => Point; heads?: boolean } & Style)
  | ({ type: 'cloud'; points: readonly Point[]; radius?: number } & Style)
  | ({ type: 'dot'; at: Point } & DotStyle)
  | ({ type: 'text'; at: Point; label: Label } & TextStyle)
  | ({ type: 'handle'; at: Point } & HandleStyle);

/** Marks may be nested, and anything false is left out, so that `condition && dot(…)` works. */
export type Marks = Mark | false | undefined | null | readonly Marks[];

export const flatten = (marks: Marks): Mark[] =>
  Array.isArray(marks) ? marks.flatMap(flatten) : marks ? [marks as Mark] : [];

/** A line through the points, broken where one is not finite. */
export const curve = (points: readonly Point[], style?: CurveStyle): Mark => ({ type: 'curve', points, ...style });

/** The graph of a function, across the plot unless `over` says where. */
export const graph = (f: (x: number) => number, style?: CurveStyle & { over?: Interval }): Mark => ({
  type: 'graph',
  f,
  ...style,
});

const GUIDE = { colour: 'soft', width: 1, dash: true } as const;

export const hline = (y: number, style?: CurveStyle): Mark => ({ type: 'rule', axis: 1, value: y, ...GUIDE, ...style });

export const vline = (x: number, style?: CurveStyle): Mark => ({ type: 'rule', axis: 0, value: x, ...GUIDE, ...style });

export const arrow = (from: Point, to: Point, style?: Style): Mark => ({ type: 'arrow', from, to, ...style });

/** Closed rings, filled by the even-odd rule. A `width` outlines them. */
export const area = (rings: readonly (readonly Point[])[], style?: Style): Mark => ({ type: 'area', rings, ...style });

export const rectangle = ([x0, x1]: Interval, [y0, y1]: Interval, style?: Style): Mark =>
  area([[[x0, y0], [x1, y0], [x1, y1], [x0, y1]]], style); // prettier-ignore

/** A grid of small arrows along a vector field, or of bare strokes if `heads` is false. */
export const field = (f: (x: number, y: number) => Point, style?: Style & { heads?: boolean }): Mark => ({
  type: 'field',
  f,
  ...style,
});

/** Many small dots, such as measurements. */
export const cloud = (points: readonly Point[], style?: Style & { radius?: number }): Mark => ({
  type: 'cloud',
  points,
  ...style,
});

export const dot = (at: Point, style?: DotStyle): Mark => ({ type: 'dot', at, ...style });

/** Words at a point. A line feed starts a new line. */
export const text = (at: Point, label: Label, style?: TextStyle): Mark => ({ type: 'text', at, ...style, label });

/** A point that the reader moves, by pointer or by arrow keys. */
export const handle = (at: Point, style: HandleStyle): Mark => ({ type: 'handle', at, ...style });

export const paint = (colour: Colour = 'ink'): string =>
  `var(--${typeof colour === 'number' ? `c${colour % 6}` : colour === 'soft' ? 'ink-soft' : 'ink'})`;

import { ticks as roundValues } from 'd3-array';
import type { Interval, Label, Point, Window } from './marks';
import { formatNumber } from './numbers';
import { runsOf, widthOf, type Run } from './runs';

export interface Axis {
  range: Interval;
  label?: Label;
  log?: boolean;
  /** In place of round values. */
  ticks?: readonly number[];
}

export interface Axes {
  x: Axis;
  y: Axis;
  title?: Label;
  /** Widens one range so that both have the same unit. */
  equal?: boolean;
  /** A diagram, with no axes drawn. */
  bare?: boolean;
}

export interface Voice {
  lang: string;
  say: (label: Label) => string;
}

export interface Tick {
  pixel: number;
  text: string;
}

/** The one owner of the mapping between values and pixels. */
export interface Frame extends Voice {
  width: number;
  height: number;
  left: number;
  right: number;
  top: number;
  bottom: number;
  window: Window;
  ticks: [Tick[], Tick[]];
  names: { x: Run[]; y: Run[]; title: Run[] };
  toPixel(point: Point): Point;
  toValue(pixel: Point): Point;
  shows(pixel: Point): boolean;
  /** The same for any two frames that map alike. */
  key: string;
}

export const NAME_SIZE = 15;
export const TICK_WIDTH = 6.6;
/** An axis's name up to this width shares the line of the ticks. */
export const SHORT_NAME = 26;

function tickValues({ range: [low, high], log, ticks }: Axis, count: number): number[] {
  if (ticks) return ticks.filter((value) => value >= low && value <= high);
  if (!log)
    return (
      [count, 1.5 * count, 2.5 * count].map((many) => roundValues(low, high, many)).find(({ length }) => length > 1) ??
      []
    );
  const powers = roundValues(Math.log10(low), Math.log10(high), count).filter(Number.isInteger);
  return powers.length > 1 ? powers.map((power) => +`1e${power}`) : roundValues(low, high, 3);
}

function scale({ range, log }: Axis, start: number, end: number): [(v: number) => number, (p: number) => number] {
  const [low, high] = log ? range.map(Math.log) : range;
  const unit = (end - start) / (high - low);
  return log
    ? [(value) => start + (Math.log(value) - low) * unit, (pixel) => Math.exp(low + (pixel - start) / unit)]
    : [(value) => start + (value - low) * unit, (pixel) => low + (pixel - start) / unit];
}

/** Stretches a range to a length, about its middle unless it starts at 0. */
function stretched(axis: Axis, length: number): Axis {
  const [low, high] = axis.range;
  const start = low === 0 ? 0 : (low + high - length) / 2;
  return { ...axis, range: [start, start + length] };
}

export function frameOf(axes: Axes, width: number, height: number, voice: Voice): Frame {
  let { x, y } = axes;
  const runs = (label?: Label): Run[] => (label ? runsOf(voice.say(label), voice.lang) : []);
  const names = { x: runs(x.label), y: runs(y.label), title: runs(axes.title) };
  // Once one tick of a logarithmic axis is a power of ten, they all are, save 1 and 10.
  const written = (value: number, { log, range }: Axis): string =>
    formatNumber(value, voice.lang, 6, log && (range[0] < 1e-4 || range[1] >= 1e6) && (value < 1 || value > 10));
  const crowded = widthOf(names.y, NAME_SIZE) + widthOf(names.title, NAME_SIZE) > width - 30;
  const headed = axes.title || (y.label && !axes.bare);
  const top = !headed ? 8 : crowded && axes.title && y.label ? 42 : 25;
  const bottom = height - (axes.bare ? 4 : widthOf(names.x, NAME_SIZE) > SHORT_NAME ? 38 : 22);
  const rows = Math.max(2.5, (bottom - top) / 50);
  const longest = Math.max(...tickValues(y, rows).map((value) => written(value, y).length));
  const left = axes.bare ? 4 : Math.round(Math.max(width < 220 ? 24 : 36, TICK_WIDTH * longest + 9));
  const right = width - (axes.bare ? 4 : 10);

  if (axes.equal) {
    const unit = Math.max((x.range[1] - x.range[0]) / (right - left), (y.range[1] - y.range[0]) / (bottom - top));
    [x, y] = [stretched(x, unit * (right - left)), stretched(y, unit * (bottom - top))];
  }
  const [[toX, fromX], [toY, fromY]] = [scale(x, left, right), scale(y, bottom, top)];
  const ticksOf = (axis: Axis, count: number, toPixel: (value: number) => number): Tick[] =>
    tickValues(axis, count).map((value) => ({
      pixel: Math.round(toPixel(value) * 10) / 10,
      text: written(value, axis),
    }));
  return {
    ...voice,
    ...{ width, height, left, right, top, bottom, names },
    window: [x.range, y.range],
    ticks: [ticksOf(x, Math.max(2.5, (right - left) / 75), toX), ticksOf(y, rows, toY)],
    toPixel: (point) => [toX(point[0]), toY(point[1])],
    toValue: (pixel) => [fromX(pixel[0]), fromY(pixel[1])],
    shows: (at) => at[0] >= left - 1 && at[0] <= right + 1 && at[1] >= top - 1 && at[1] <= bottom + 1,
    key: [left, right, top, bottom, x.range, y.range, x.log, y.log].join(),
  };
}

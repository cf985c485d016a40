import type { Frame } from './frame';
import type { Colour, Point } from './marks';
import { clamp } from './numbers';
import type { Track } from './paths';
import { runsOf, widthOf, type Run } from './runs';

/** `gap` is the point between the label and its curve, through which no other curve should run. */
type Offer = (x: number, y: number, dislike: number, gap?: Point) => void;

export interface Wish {
  text: string;
  colour?: Colour;
  size: number;
  halo?: boolean;
  /** The curve that it names. */
  owner?: number;
  /** Offers centres for a label of that half-width and half-height, each with how much it is disliked. */
  places: (halfWidth: number, halfHeight: number, offer: Offer) => void;
}

export interface Placed {
  lines: Run[][];
  halo?: boolean;
  colour?: Colour;
  size: number;
  at: Point;
}

const CELL = 5;

/** Shared by every room, since each is used at once, and a new one at every frame costs more than filling it. */
let cells = new Float32Array();

/** How much ink each part of a plot holds, so that labels go where there is least. */
export class Room {
  private readonly columns: number;
  private readonly ink: Float32Array;
  /** The curve that runs through each cell, or −1 if several do. */
  private readonly owners: Float32Array;
  private readonly taken: number[][] = [];

  constructor(private readonly frame: Frame) {
    this.columns = Math.ceil(frame.width / CELL) + 1;
    const count = this.columns * (Math.ceil(frame.height / CELL) + 1);
    if (cells.length < 2 * count) cells = new Float32Array(2 * count);
    this.ink = cells.fill(0, 0, 2 * count).subarray(0, count);
    this.owners = cells.subarray(count, 2 * count);
  }

  private cellAt(x: number, y: number): number {
    return Math.floor(y / CELL) * this.columns + Math.floor(x / CELL);
  }

  private inkUnder(at: Point, halfWidth: number, halfHeight: number): number {
    let sum = 0;
    for (let j = Math.floor((at[1] - halfHeight) / CELL); j * CELL <= at[1] + halfHeight; j++) {
      for (let i = Math.floor((at[0] - halfWidth) / CELL); i * CELL <= at[0] + halfWidth; i++) {
        sum += this.ink[j * this.columns + i] ?? 0;
      }
    }
    return sum;
  }

  /** `reach` counts the cells around the point's own. */
  occupy(at: Point, reach: number, weight: number): void {
    const centre = this.cellAt(at[0], at[1]);
    for (let j = -reach; j <= reach; j++) {
      for (let i = -reach; i <= reach; i++) {
        const cell = centre + j * this.columns + i;
        if (this.ink[cell] < weight) this.ink[cell] = weight;
      }
    }
  }

  /** `owner` is a positive number, different for each curve. */
  follow(track: Track, weight: number, owner: number): void {
    const { ink, owners } = this;
    for (let i = 0; i < track.length; i += 4) {
      const cell = this.cellAt(track[i], track[i + 1]);
      owners[cell] = (owners[cell] || owner) === owner ? owner : -1;
      if (ink[cell] < weight) ink[cell] = weight;
    }
  }

  /** Gives up on a label that could only cover another. */
  place({ text, colour, size, halo, owner, places }: Wish): Placed | undefined {
    const { left, right, top, bottom, lang } = this.frame;
    const lines = text.split('\n').map((line) => runsOf(line, lang));
    const w = Math.max(...lines.map((line) => widthOf(line, size))) / 2 + 1;
    const h = lines.length * size * 0.58;
    let best: Point | undefined;
    let least = Infinity;
    places(w, h, (u, v, dislike, gap) => {
      if (dislike >= least) return;
      const at: Point = [clamp(u, [left + w + 2, right + 4 - w]), clamp(v, [top + h - 5, bottom - h])];
      let cost = dislike + 0.3 * Math.hypot(at[0] - u, at[1] - v);
      const covers = (box: number[]): boolean =>
        Math.abs(at[0] - box[0]) < box[2] + w + 2 && Math.abs(at[1] - box[1]) < box[3] + h;
      if (!(cost < least) || this.taken.some(covers)) return;
      cost += this.inkUnder(at, w, h - 3);
      if (gap && owner && (this.owners[this.cellAt(gap[0], gap[1])] || owner) !== owner) cost += 6;
      if (cost >= least) return;
      best = at;
      least = cost;
    });
    if (!best) return undefined;
    this.taken.push([...best, w, h]);
    return { lines, colour, size, halo, at: best };
  }
}

export const alongCurve =
  (track: Track, preferred: number, clearance = 3): Wish['places'] =>
  (w, h, offer) => {
    // From the preferred place outward, since a good offer spares the weighing of worse ones.
    for (let turn = 0; turn < 49 && track.length; turn++) {
      const share = (Math.round(24 * preferred) + (turn % 2 ? -turn - 1 : turn) / 2) / 24;
      if (share < 0 || share > 1) continue;
      const i = 4 * Math.round(share * (track.length / 4 - 1));
      for (let side = 1; side > -2; side -= 2) {
        const u = side * track[i + 3];
        const v = -side * track[i + 2];
        const reach = clearance + Math.abs(u) * w + Math.abs(v) * h;
        const dislike = 8 * Math.abs(share - preferred) + (v > 0 ? 0.5 : 0);
        offer(track[i] + u * reach, track[i + 1] + v * reach, dislike, [track[i] + 4 * u, track[i + 1] + 4 * v]);
      }
    }
  };

const AROUND: Point[] = [[1, -1], [-1, -1], [1, 1], [-1, 1], [1, 0], [0, -1], [-1, 0], [0, 1]]; // prettier-ignore

export const aroundPoint =
  ([x, y]: Point, radius: number): Wish['places'] =>
  (w, h, offer) => {
    for (const further of [0, 9]) {
      AROUND.forEach(([u, v], i) => {
        const gap = (radius + 3 + further) * (u && v ? 0.6 : 1);
        offer(x + u * (w + gap), y + v * (h + gap), 0.3 * i + 0.6 * further);
      });
    }
  };

/** At the point, or nudged away from whatever is there. */
export const onPoint =
  ([x, y]: Point, anchor: 'start' | 'middle' | 'end'): Wish['places'] =>
  (w, h, offer) => {
    const centre = x + (anchor === 'start' ? w : anchor === 'end' ? -w : 0);
    offer(centre, y, 0);
    for (const far of [1, 2]) {
      for (const [u, v] of AROUND) offer(centre + 12 * far * u, y + far * (h + 3) * v, 14 * far + Math.abs(u));
    }
  };

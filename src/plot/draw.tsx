import type { JSX } from 'preact';
import type { Frame } from './frame';
import { alongCurve, aroundPoint, onPoint, Room, type Wish } from './labels';
import type { Mark, Point, Style } from './marks';
import { fieldPath, headAt, linesOf, pathOf, sampled, stationAt, trackOf } from './paths';
import type { Reuse } from './recycler';
import { disc, filled, grip, lettering, LINE_WIDTH, stroke } from './shapes';

/** A function of time, in pixels, for the canvas and its cursor. */
export interface Series extends Style {
  points: Point[];
}

export interface Drawing {
  /** Cut at the edge of the window. */
  clipped: JSX.Element[][];
  /** Dots and labels, which may stand on the edge. */
  whole: JSX.Element[][];
  series: Series[];
}

/** A draft is never printed or exported, so it leaves out of the SVG what the canvas shows. */
interface Circumstances {
  draft?: boolean;
  hasCanvas: boolean;
}

function pointsOf(mark: Extract<Mark, { type: 'curve' | 'graph' | 'rule' | 'arrow' }>, frame: Frame): readonly Point[] {
  if (mark.type === 'curve') return mark.points;
  if (mark.type === 'graph') return sampled(mark.f, frame, mark.over);
  if (mark.type === 'arrow') return [mark.from, mark.to];
  return frame.window[1 - mark.axis].map((end) => (mark.axis ? [end, mark.value] : [mark.value, end]));
}

/** Turns marks into SVG: shading at the back, then lines, dots, handles and labels. */
export function draw(marks: Mark[], frame: Frame, reuse: Reuse, { draft, hasCanvas }: Circumstances): Drawing {
  const [back, lines, dots, handles]: JSX.Element[][] = [[], [], [], []];
  const series: Series[] = [];
  const wishes: Wish[] = [];
  let curves = 0;
  const room = new Room(frame);
  const isLabelled = marks.some(({ label }) => label);
  const size = frame.width < 400 ? 14 : 15;
  const wish = ({ label, colour }: Style, places: Wish['places'], owner?: number): Wish[] =>
    label ? [{ text: frame.say(label), colour, size, places, owner }] : [];

  for (const mark of marks) {
    if (mark.type === 'field') {
      const arrows = reuse(mark, 'field', () => fieldPath(mark.f, frame, mark.heads ?? true));
      back.push(stroke(arrows, { colour: 'soft', width: 1, opacity: 0.45, ...mark }));
    } else if (mark.type === 'area') {
      const rings = mark.rings.flatMap((ring) => linesOf(ring, frame));
      back.push(filled(rings, { ...mark, opacity: mark.opacity ?? 0.12 }));
      if (mark.width) lines.push(stroke(pathOf(rings, 'z'), { ...mark, opacity: 1 }));
      const edge = trackOf(mark.label ? rings.map((ring) => [...ring, ring[0]]) : [], frame);
      const mean = (axis: number): number =>
        (4 * edge.reduce((sum, value, i) => (i % 4 === axis ? sum + value : sum), 0)) / edge.length;
      if (edge.length) wishes.unshift(...wish(mark, onPoint([mean(0), mean(1)], 'middle')));
    } else if (mark.type === 'cloud') {
      const radius = mark.radius ?? 2.75;
      const { seen, d } = reuse(mark.points, radius, () => {
        const seen = mark.points.map(frame.toPixel).filter(frame.shows);
        // Specks come by the thousand, and squares are far quicker to paint than discs.
        return {
          seen,
          d: pathOf(
            seen.map((at) => [at]),
            radius < 1 ? `h${2 * radius}` : 'h0',
          ),
        };
      });
      dots.push(<g stroke-linecap={radius < 1 ? 'butt' : undefined}>{stroke(d, { ...mark, width: 2 * radius })}</g>);
      if (isLabelled) for (const at of seen) room.occupy(at, +(radius > 2), 4);
      wishes.push(...wish(mark, alongCurve(mark.label ? seen.flatMap((at) => [...at, 1, 0]) : [], 0.6, 7 + radius)));
    } else if ('at' in mark) {
      const at = frame.toPixel(mark.at);
      if (!frame.shows(at)) continue;
      if (mark.type === 'text') {
        const [words] = wish(mark, onPoint(at, mark.anchor ?? 'middle'));
        if (words) wishes.unshift({ ...words, size: mark.size ?? size, halo: mark.halo });
        continue;
      }
      const radius = mark.type === 'dot' ? (mark.radius ?? 5) : 9;
      if (mark.type === 'dot') dots.push(disc(at, mark));
      else handles.push(grip(at, mark));
      room.occupy(at, radius > 4 ? 1 : 0, 8);
      wishes.push(...wish(mark, aroundPoint(at, radius)));
    } else {
      const points = pointsOf(mark, frame);
      // Following a whole tangle, only so that labels avoid it, is not worth a draft's time.
      const most = draft && points.length > 500 && !mark.label && !('arrows' in mark) ? 400 : undefined;
      const line = reuse(points, `line ${most}`, () => {
        const pieces = linesOf(points, frame);
        return { pieces, track: trackOf(pieces, frame, most), d: '' };
      });
      const { pieces, track } = line;
      const headSize = 6 + 1.6 * (mark.width ?? LINE_WIDTH);
      if (isLabelled) room.follow(track, 1.5 * (mark.opacity ?? 1), ++curves);
      if (mark.type === 'arrow') {
        if (!pieces[0]) continue;
        const [[x, y], [u, v]] = pieces[0];
        const length = Math.hypot(u - x, v - y);
        if (length < 1) continue;
        const head = headAt({ at: [u, v], heading: [(u - x) / length, (v - y) / length] }, Math.min(headSize, length));
        lines.push(stroke(pathOf([[[x, y], head[2]]]), mark), filled([head], mark));
        wishes.push(...wish(mark, alongCurve(track, 0.7)));
        continue;
      }
      const stations = track.length / 4;
      if (!stations) continue;
      const onCanvas = mark.series && pieces.length === 1;
      if (onCanvas) series.push({ ...mark, points: pieces[0] });
      const d = onCanvas && draft && hasCanvas ? '' : (line.d ||= pathOf(pieces));
      lines.push(stroke(d, mark, onCanvas ? 'series' : undefined));
      const count = stations < 6 ? 0 : Math.min(mark.arrows ?? 0, Math.ceil(stations / 30));
      // Early on a long curve, so that the heads of a closed orbit run many times do not depend on how many.
      const gap = Math.min(stations / count, 55);
      // Heads stay legible on a faint curve.
      const headStyle = { colour: mark.colour, opacity: mark.opacity && Math.sqrt(mark.opacity) };
      for (let i = 0; i < count; i++) {
        lines.push(filled([headAt(stationAt(track, Math.floor((i + 0.55) * gap)), headSize)], headStyle));
      }
      wishes.push(...wish(mark, alongCurve(track, mark.labelAt ?? 0.85), curves));
    }
  }
  const labels = wishes.flatMap((wanted) => room.place(wanted) ?? []).map(lettering);
  return { clipped: [back, lines], whole: [handles, dots, labels], series };
}

import type { JSX } from 'preact';
import type { Series } from './draw';
import type { Frame } from './frame';
import { aroundPoint, onPoint, Room } from './labels';
import type { Point } from './marks';
import { formatNumber, roundTo } from './numbers';
import { disc, lettering } from './shapes';

function crossing({ points }: Series, x: number): Point | undefined {
  const next = points.findIndex(([u]) => u >= x);
  if (next < 1) return undefined;
  const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
  return [x, y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)];
}

/** The value of each series under the cursor, to the precision that the picture has. */
export function Cursor({ series, frame, x }: { series: Series[]; frame: Frame; x: number }): JSX.Element {
  const room = new Room(frame);
  const foot: Point = [x, frame.bottom - 9];
  const written = ([u, v]: Point, axis: number): string => {
    const [value, beside] = [frame.toValue([u, v])[axis], frame.toValue([u + 1, v + 1])[axis]];
    return formatNumber(roundTo(value, 10 ** Math.round(Math.log10(Math.abs(beside - value)))), frame.lang);
  };
  const time = room.place({ text: written(foot, 0), colour: 'soft', size: 14, places: onPoint(foot, 'start') });
  return (
    <g class="cursor">
      {time && lettering(time)}
      {series.map((line) => {
        const at = crossing(line, x);
        if (!at || !frame.shows(at)) return undefined;
        const label = room.place({ text: written(at, 1), colour: line.colour, size: 14, places: aroundPoint(at, 3) });
        return [disc(at, { colour: line.colour, radius: 2.5 }), label && lettering(label)];
      })}
    </g>
  );
}

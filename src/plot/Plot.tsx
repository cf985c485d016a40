import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { AxisLines } from './Axes';
import { Cursor } from './Cursor';
import { draw } from './draw';
import { NAME_SIZE, type Frame } from './frame';
import { Handle } from './Handle';
import { paint, type Mark } from './marks';
import { recycler } from './recycler';
import { spans } from './Rich';
import { seatsOf } from './seats';
import type { SeriesCanvas } from './series-canvas';
import { surface, type Gestures } from './surface';

interface Props extends Gestures {
  frame: Frame;
  marks: Mark[];
  bare?: boolean;
  /** One frame of a gesture, which will not be printed or exported. */
  draft?: boolean;
  /** For screen readers. */
  description: string;
}

export function Plot({ frame, marks, bare, draft, description, ...gestures }: Props): JSX.Element {
  const { width, height, left, right, top, bottom } = frame;
  const [canvas, setCanvas] = useState<SeriesCanvas>();
  const reuse = useMemo(() => recycler(), [frame.key]);
  const { clipped, whole, series } = useMemo(
    () => draw(marks, frame, reuse(), { draft, hasCanvas: Boolean(canvas) }),
    [marks, frame],
  );
  const axisLines = useMemo(() => <AxisLines frame={frame} />, [frame]);
  const host = useRef<HTMLDivElement>(null);
  const [cursor, setCursor] = useState<number>();
  const hasSeries = series.length > 0;

  useEffect(() => {
    if (!hasSeries || canvas) return;
    // Until uPlot arrives, or if it never does, the SVG shows the same curves.
    import('./series-canvas').then(
      ({ seriesCanvas }) => host.current && setCanvas(seriesCanvas(host.current)),
      () => undefined,
    );
  }, [hasSeries]);
  useEffect(() => canvas?.destroy, [canvas]);
  useLayoutEffect(() => canvas?.show(series, frame), [canvas, series]);
  useLayoutEffect(() => canvas?.point(cursor), [canvas, cursor]);

  // A little wider than the window, so that a line along its edge keeps its whole width.
  const clip = { x: left - 2, y: top - 2, width: right - left + 4, height: bottom - top + 4 };
  const handles = marks.filter((mark) => mark.type === 'handle');
  const seats = seatsOf(handles.map(({ at }) => frame.toPixel(at)));
  const gesture = gestures.pans ? 'pan' : gestures.drag ? 'drag' : gestures.tap ? 'tap' : undefined;
  return (
    <div class="plot" data-canvas={canvas && ''}>
      <div class="canvas" ref={host} />
      <div
        class="surface"
        role="img"
        aria-label={description}
        data-gesture={gesture}
        {...surface(frame, gestures, cursor, hasSeries ? setCursor : undefined)}
      >
        <svg viewBox={`0 0 ${width} ${height}`} font-family="var(--font-text)" aria-hidden="true">
          {!bare && axisLines}
          {frame.names.title.length > 0 && (
            <text x={width - 3} y={14} text-anchor="end" font-size={NAME_SIZE} fill={paint('soft')}>
              {spans(frame.names.title, NAME_SIZE)}
            </text>
          )}
          <g fill="none" stroke-linecap="round" stroke-linejoin="round" text-anchor="middle" paint-order="stroke">
            <svg {...clip} viewBox={Object.values(clip).join(' ')}>
              {clipped}
            </svg>
            <g>{whole}</g>
            {cursor !== undefined && <Cursor series={series} frame={frame} x={cursor} />}
          </g>
        </svg>
      </div>
      {handles.map((mark, i) => (
        <Handle mark={mark} frame={frame} seat={seats[i]} onChange={gestures.onChange} />
      ))}
    </div>
  );
}

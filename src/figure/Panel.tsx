import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { frameOf, type Axes, type Frame } from '../plot/frame';
import { dot, flatten, type Change, type Mark, type Window } from '../plot/marks';
import { Plot } from '../plot/Plot';
import { plainOf } from '../plot/runs';
import { inLanguage } from '../views/language';
import type { Scene } from '../views/scene';
import type { View } from '../views/view';
import { say } from './wording';
import { canZoom, fitted, zoomingView } from './zoom';

interface Props {
  view: View;
  scene: Scene;
  onChange: (change: Change, moving?: boolean) => void;
  onZoom?: (zoom: Window | undefined) => void;
}

/** The width of a figure beside the text, for which the still drawing is made. */
const USUAL_WIDTH = 550;
/** An exercise's drawing stays still until it is used, so it must also be legible when scaled to a phone. */
const QUESTION_WIDTH = 420;

export const aspectOf = (view: View, count: number): number => view.aspect ?? (view.half ? 1 : count > 1 ? 2.3 : 1.45);

/** A view as it would be drawn at a size. */
export function pictureOf(
  view: View,
  scene: Scene,
  width: number,
  height: number,
): { axes: Axes; frame: Frame; marks: Mark[] } {
  const { lang, state } = scene;
  let axes = view.axes(scene);
  if (state.zoom && view === zoomingView(scene.figure) && canZoom(axes)) {
    axes = {
      ...axes,
      x: { label: axes.x.label, range: state.zoom[0] },
      y: { label: axes.y.label, range: state.zoom[1] },
    };
  }
  for (const { range, log } of [axes.x, axes.y]) {
    const isValid = range[1] > range[0] && Number.isFinite(range[1] - range[0]) && !(log && range[0] <= 0);
    if (!isValid) throw new RangeError(`an axis cannot run from ${range[0]} to ${range[1]}`);
  }
  const frame = scene.memo(`frame ${scene.figure.views.indexOf(view)}`, [axes, width, height, lang], () =>
    frameOf(axes, width, height, { lang, say: (label) => inLanguage(label, lang) }),
  );
  const marks = flatten(view.marks(scene, frame.window)).map((mark) =>
    view.still && mark.type === 'handle' ? dot(mark.at, { colour: mark.colour, label: mark.label, radius: 2.5 }) : mark,
  );
  return { axes, frame, marks };
}

/** One view, drawn at the size that it has on the screen, so that its lettering never shrinks. */
export function Panel({ view, scene, onChange, onZoom }: Props): JSX.Element {
  const { figure, lang } = scene;
  const aspect = aspectOf(view, figure.views.length);
  const usual = (scene.hidden ? QUESTION_WIDTH : USUAL_WIDTH) / (view.half ? 2 : 1);
  const [[width, height], setSize] = useState<number[]>([usual, Math.round(usual / aspect)]);
  const box = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    function measure(): void {
      const size = [box.current!.clientWidth, box.current!.clientHeight];
      if (size[0] > 80 && size[1] > 40) setSize((old) => (String(old) === String(size) ? old : size));
    }
    const observer = new ResizeObserver(measure);
    observer.observe(box.current!);
    measure();
    return () => observer.disconnect();
  }, []);

  const { axes, frame, marks } = useMemo(() => pictureOf(view, scene, width, height), [view, scene, width, height]);
  const zooms = onZoom && view === zoomingView(figure) && canZoom(axes);
  const [title, x, y] = [axes.title, axes.x.label, axes.y.label].map((words) =>
    plainOf(inLanguage(words ?? '', lang), lang),
  );
  const named = marks.flatMap(({ label }) => (label ? plainOf(inLanguage(label, lang), lang) : [])).join(', ');
  const subject = axes.bare ? say('diagram', lang) : `${y || named} ${say('against', lang)} ${x}`;
  const { tap, drag } = view;
  return (
    <div class="panel" data-half={view.half ? String(view.half) : undefined} style={{ '--aspect': aspect }} ref={box}>
      <Plot
        {...{ frame, marks, onChange }}
        bare={axes.bare}
        draft={scene.draft}
        description={[title, subject, (y || axes.bare) && named].filter(Boolean).join('. ')}
        tap={tap ? (at) => tap(at, scene) : undefined}
        drag={drag && ((by) => drag(by, scene))}
        onWindow={zooms ? (wanted) => onZoom(fitted(scene, wanted)) : undefined}
        pans={zooms && Boolean(scene.state.zoom)}
      />
    </div>
  );
}

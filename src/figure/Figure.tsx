import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Change } from '../plot/marks';
import type { Figure as Declaration } from '../views/figure';
import { typeset, type Lang } from '../views/language';
import type { Scene } from '../views/scene';
import { changed, type State } from '../views/state';
import { Commentary } from './Commentary';
import { Controls } from './Controls';
import { Panel } from './Panel';
import { Toolbar, type Whereabouts } from './Toolbar';
import { useReadable, useScene } from './use-scene';

export interface FigureProps extends Whereabouts {
  figure: Declaration;
  lang: Lang;
  state?: State;
  /** Its owner keeps the state, and renders the figure again with the new one. */
  onState?: (state: State) => void;
  /** Told of each scene that is put into words. */
  onScene?: (scene: Scene) => void;
  notices?: readonly string[];
  /** Leaves out the toolbar and the readout, as in an exercise. */
  plain?: boolean;
}

export function Figure({
  figure,
  lang,
  state: given,
  onState,
  onScene,
  notices = [],
  plain,
  ...whereabouts
}: FigureProps): JSX.Element {
  const [scene, settled] = useScene(figure, given, lang);
  const worded = useReadable(scene);
  useLayoutEffect(() => onScene?.(worded), [worded]);
  // A gesture's listeners outlive the render that made them, and events can come faster than renders.
  const latest = useRef({ scene, state: scene.state, onState });
  latest.current = { scene, state: scene.state, onState };

  function set(state: State, moving = false): void {
    settled.current = moving ? (settled.current ?? latest.current.scene.settled) : undefined;
    latest.current.state = state;
    latest.current.onState?.(state);
  }
  const change = (what: Change, moving?: boolean): void => set(changed(figure, latest.current.state, what), moving);
  const gesture = (what: Change, moving?: boolean): void =>
    set(changed(figure, latest.current.state, what, 'range'), moving);

  const commentary = useMemo(() => <Commentary scene={worded} plain={plain} />, [worded, plain]);
  const toolbar = useMemo(
    () => <Toolbar scene={scene} onChange={change} onState={set} {...whereabouts} />,
    [worded, whereabouts.addressOf],
  );
  return (
    <div class="live" data-hidden={scene.hidden ? '' : undefined}>
      <div class="notices">
        {notices.map((notice) => (
          <p role="alert">{typeset(notice, lang)}</p>
        ))}
      </div>
      <div class="panels">
        {figure.views.map((view) => (
          <Panel
            view={view}
            scene={scene}
            onChange={gesture}
            onZoom={plain ? undefined : (zoom) => set({ ...latest.current.state, zoom })}
          />
        ))}
      </div>
      <Controls scene={scene} onChange={change} onState={set} />
      {commentary}
      {!plain && toolbar}
    </div>
  );
}

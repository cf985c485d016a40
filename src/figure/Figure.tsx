import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Change } from '../plot/marks';
import { Rich } from '../plot/Rich';
import type { Figure as Declaration } from '../views/figure';
import { inLanguage, typeset, type Lang } from '../views/language';
import { Scene } from '../views/scene';
import { changed, initialState, type State } from '../views/state';
import { Controls } from './Controls';
import { Panel } from './Panel';
import { Readout } from './Readout';
import { Toolbar, type Whereabouts } from './Toolbar';
import { useHeld } from './use-held';
import { say } from './wording';

export interface FigureProps extends Whereabouts {
  figure: Declaration;
  lang: Lang;
  state?: State;
  /** Its owner keeps the state, and renders the figure again with the new one. */
  onState?: (state: State) => void;
  /** Told of each scene that is drawn. */
  onScene?: (scene: Scene) => void;
  notices?: readonly string[];
  /** Leaves out the toolbar and the readout, as in an exercise. */
  plain?: boolean;
  /** Plays time as soon as it appears. */
  autoplay?: boolean;
}

/** In milliseconds: a gesture that pauses for this long is drawn in full. */
const PAUSE = 150;

export function Figure({
  figure,
  lang,
  state: given,
  onState,
  onScene,
  notices = [],
  plain,
  autoplay,
  ...whereabouts
}: FigureProps): JSX.Element {
  const settled = useRef<Scene>();
  const [paused, setPaused] = useState<State>();
  const isPaused = paused === given;
  const scene = useMemo(() => {
    const before = settled.current?.figure === figure ? settled.current : undefined;
    return new Scene(figure, given ?? initialState(figure), lang, before, Boolean(before) && !isPaused);
  }, [figure, given, lang, isPaused]);
  useLayoutEffect(() => {
    onScene?.(scene);
    if (!scene.draft) return undefined;
    const timer = setTimeout(() => setPaused(given), PAUSE);
    return () => clearTimeout(timer);
  }, [scene]);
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

  const lists = !plain && !scene.hidden && (figure.readout ?? figure.views.some(({ equilibria }) => equilibria));
  const cutShort = figure.model && scene.solutions.some(({ status }) => status === 'step-limit');
  const toolbar = useHeld(scene.draft, () => (
    <Toolbar scene={scene} onChange={change} onState={set} {...whereabouts} />
  ));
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
      <Controls autoplay={autoplay} scene={scene} onChange={change} onState={set} />
      <p class="says" aria-live="polite">
        {!scene.hidden && <Rich text={inLanguage(figure.says(scene), lang)} lang={lang} />}
        {cutShort && <strong> {say('cutShort', lang)}</strong>}
      </p>
      {lists && <Readout scene={scene} />}
      {!plain && toolbar}
    </div>
  );
}

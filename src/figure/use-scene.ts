import { useLayoutEffect, useMemo, useRef, useState, type MutableRef } from 'preact/hooks';
import type { Figure } from '../views/figure';
import type { Lang } from '../views/language';
import { Scene } from '../views/scene';
import { initialState, type State } from '../views/state';

/** In milliseconds: a gesture that pauses for this long is drawn in full. */
const PAUSE = 150;
/** In milliseconds. Nobody reads faster, and setting words costs more than drawing lines. */
const READING = 80;

/** The scene to draw, and a place for the one in which a gesture began. While that is set, scenes are drafts. */
export function useScene(figure: Figure, state: State | undefined, lang: Lang): [Scene, MutableRef<Scene | undefined>] {
  const settled = useRef<Scene>();
  const [paused, setPaused] = useState<State>();
  const isPaused = paused === state;
  const scene = useMemo(() => {
    const before = settled.current?.figure === figure ? settled.current : undefined;
    return new Scene(figure, state ?? initialState(figure), lang, before, Boolean(before) && !isPaused);
  }, [figure, state, lang, isPaused]);
  useLayoutEffect(() => {
    const timer = scene.draft ? setTimeout(() => setPaused(state), PAUSE) : undefined;
    return () => clearTimeout(timer);
  }, [scene]);
  return [scene, settled];
}

/** The scene to put into words: the present one, or among drafts a recent one. */
export function useReadable(scene: Scene): Scene {
  const last = useRef({ scene, time: 0 });
  const time = performance.now();
  if (!scene.draft || !last.current.scene.draft || time - last.current.time > READING) last.current = { scene, time };
  return last.current.scene;
}

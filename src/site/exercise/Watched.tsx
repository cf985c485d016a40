import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Figure } from '../../figure/Figure';
import { wantsCalm } from '../../figure/TimeRow';
import type { Scene } from '../../views/scene';
import type { State } from '../../views/state';

/** The figure with nothing hidden, to watch the answer come true and then to play with. */
export function Watched({ scene, first }: { scene: Scene; first: State }): JSX.Element {
  const [state, setState] = useState(first);
  const box = useRef<HTMLDivElement>(null);

  // It usually appears below the screen, where it would stop at its first, empty frame.
  useEffect(() => {
    const watcher = new IntersectionObserver(
      (entries) => {
        if (entries.at(-1)!.intersectionRatio < 0.5) return;
        watcher.disconnect();
        if (!wantsCalm()) box.current?.querySelector<HTMLElement>('[data-play]')?.click();
      },
      { threshold: 0.5 },
    );
    watcher.observe(box.current!);
    return () => watcher.disconnect();
  }, []);

  return (
    <div class="watched" ref={box}>
      <Figure figure={scene.figure} state={state} onState={setState} lang={scene.lang} plain />
    </div>
  );
}

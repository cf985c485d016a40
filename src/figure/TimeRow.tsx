import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { roundTo } from '../plot/numbers';
import type { Scene } from '../views/scene';
import { Icon, icons } from './Icon';
import { NumberField } from './NumberField';
import type { OnChange } from './SliderRow';
import { say } from './wording';

/** In milliseconds, for the whole time span. */
const DURATION = 9000;

export const wantsCalm = (): boolean => matchMedia('(prefers-reduced-motion: reduce)').matches;

export function TimeRow(props: { scene: Scene; onChange: OnChange }): JSX.Element {
  const { from, until, time, lang } = props.scene;
  const [playing, setPlaying] = useState(false);
  const row = useRef<HTMLDivElement>(null);
  const latest = useRef(props);
  latest.current = props;

  function goTo(t: number, moving?: boolean): void {
    const { scene, onChange } = latest.current;
    const step = 10 ** Math.floor(Math.log10((scene.until - scene.from) / 1000));
    onChange({ t: t >= scene.until ? undefined : Math.max(scene.from, roundTo(t, step)) }, moving);
  }

  useEffect(() => {
    if (!playing) return undefined;
    const first = time < until ? time : from;
    const began = performance.now();
    // A reader who asks for less motion gets a few still pictures.
    const beat = wantsCalm() ? 750 : 1;
    let request = requestAnimationFrame(function advance() {
      const t = first + ((until - from) * roundTo(performance.now() - began, beat)) / DURATION;
      if (t < until) request = requestAnimationFrame(advance);
      else setPlaying(false);
      // Last, because this render may run the clean-up, which must find the next request to cancel.
      goTo(t);
    });
    const watcher = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting || setPlaying(false));
    watcher.observe(row.current!.closest('.live')!);
    return () => (cancelAnimationFrame(request), watcher.disconnect());
  }, [playing, until]);

  const scrub = (t: number, moving?: boolean): void => (setPlaying(false), goTo(t, moving));
  const label = say('time', lang);
  return (
    <div class="slider time" ref={row}>
      <button type="button" class="name" data-play onClick={() => setPlaying(!playing)}>
        <Icon path={playing ? icons.pause : icons.play} />
        {say(playing ? 'pause' : 'play', lang)}
      </button>
      <span class="track">
        <input
          type="range"
          name="t"
          min={from}
          max={until}
          step="any"
          value={time}
          aria-label={label}
          aria-valuetext={props.scene.n(time)}
          onInput={({ currentTarget }) => scrub(currentTarget.valueAsNumber, true)}
          onChange={() => props.onChange({})}
        />
      </span>
      <NumberField name="t" label={label} value={time} limits={[from, until]} lang={lang} onValue={scrub} />
    </div>
  );
}

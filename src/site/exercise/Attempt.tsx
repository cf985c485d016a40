import type { ComponentChildren, JSX, TargetedMouseEvent, TargetedSubmitEvent } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Exercise, Marker, Part, Verdict } from '../../exercises/exercise';
import { Figure } from '../../figure/Figure';
import { current, type Figure as Declaration } from '../../views/figure';
import type { Scene } from '../../views/scene';
import type { State } from '../../views/state';
import { PartField } from './PartField';
import { Portrait } from './Portrait';
import { Prose } from './Prose';
import { Watched } from './Watched';
import { say } from './wording';

interface Props {
  id: string;
  exercise: Exercise;
  scene: Scene;
  onSolved: () => void;
  /** More buttons. */
  children?: ComponentChildren;
}

/** The figure as a question: nothing moves but the sliders that the reader is to set. */
function frozen(figure: Declaration, free: readonly string[]): Declaration {
  const parameters = Object.entries(figure.parameters ?? {}).map(([name, own]) => [
    name,
    { ...own, when: () => free.includes(name) },
  ]);
  return {
    ...figure,
    parameters: Object.fromEntries(parameters),
    play: false,
    views: figure.views.map((view) => ({ ...view, tap: false, drag: undefined, still: true })),
  };
}

/** One variant of an exercise, from its question to its solution. */
export function Attempt({ id, exercise, scene, onSolved, children }: Props): JSX.Element {
  const { figure, lang } = scene;
  const { parts } = exercise;
  const [markers, setMarkers] = useState<readonly Marker[]>([]);
  const [state, setState] = useState<State>(scene.state);
  const [verdicts, setVerdicts] = useState<Verdict[]>([]);
  const [hasErred, setErred] = useState(false);
  const [hintsShown, setHintsShown] = useState(0);
  const [isOver, setOver] = useState(false);
  const hints = current(exercise.hints, scene);
  const goal = parts.find((part) => part.kind === 'goal');
  const asked = useMemo(() => frozen(figure, goal?.sliders ?? []), [figure]);
  const hidden = useMemo(() => ({ ...state, hide: true }), [state]);

  function judge(part: Part, typed: string): Verdict {
    if (part.kind === 'place') return part.judge(markers, scene);
    return part.kind === 'goal' ? part.judge(state.values, scene) : part.judge(typed, scene);
  }

  function check(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const results = parts.map((part, i) => judge(part, String(form.get(`${id}-${i}`) ?? '')));
    setVerdicts(results);
    if (results.some(({ right, unread }) => !right && !unread)) setErred(true);
    if (isOver || !results.every(({ right }) => right)) return;
    setOver(true);
    onSolved();
  }

  function help({ currentTarget: button }: TargetedMouseEvent<HTMLButtonElement>): void {
    // The button goes with the last help that it gives, which then takes its focus.
    requestAnimationFrame(() => {
      if (!button.isConnected)
        [...document.querySelectorAll<HTMLElement>(`#${id} :is(.hints > div, .worked)`)]
          .at(-1)
          ?.focus({ preventScroll: true });
    });
    if (hintsShown < hints.length) return setHintsShown(hintsShown + 1);
    setOver(true);
    if (goal) setState({ ...state, values: { ...state.values, ...goal.worked(scene) } });
  }

  const question = (
    <Figure
      figure={asked}
      state={hidden}
      onState={(next) => setState({ ...next, hide: undefined })}
      lang={lang}
      plain
    />
  );
  return (
    <>
      <Prose words={current(exercise.question, scene)} lang={lang} />
      <form onSubmit={check}>
        {exercise.figureFirst && !goal && question}
        {parts.map((part, i) => (
          <PartField part={part} name={`${id}-${i}`} scene={scene} verdict={verdicts[i]}>
            {part.kind === 'place' && <Portrait scene={scene} markers={markers} onMarkers={setMarkers} />}
            {part === goal && question}
          </PartField>
        ))}
        <div class="hints" aria-live="polite">
          {hints.slice(0, hintsShown).map((hint, i) => (
            <div tabIndex={-1}>
              <span class="block-label">{`${say('hint', lang)} ${i + 1}`}</span>
              <Prose words={hint} lang={lang} />
            </div>
          ))}
        </div>
        <div class="actions">
          <button type="submit">{say('check', lang)}</button>
          {!isOver && (hasErred || hintsShown < hints.length) && (
            <button type="button" data-help onClick={help}>
              {say(hintsShown < hints.length ? 'hint' : 'reveal', lang)}
            </button>
          )}
          {children}
        </div>
      </form>
      <div class="outcome" aria-live="polite">
        {isOver && (
          <div class="worked" tabIndex={-1}>
            <span class="block-label">{say('solution', lang)}</span>
            <Prose words={current(exercise.solution, scene)} lang={lang} />
          </div>
        )}
      </div>
      {isOver && exercise.figure && <Watched scene={scene} first={state} />}
    </>
  );
}

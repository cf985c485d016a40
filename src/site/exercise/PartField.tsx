import type { ComponentChildren, JSX } from 'preact';
import type { Part, Verdict } from '../../exercises/exercise';
import { current } from '../../views/figure';
import { typeset, type Lang } from '../../views/language';
import type { Scene } from '../../views/scene';
import { nameOf, Phrase } from './Prose';
import { say } from './wording';

interface Props {
  part: Part;
  /** Unique in the page. */
  name: string;
  scene: Scene;
  verdict?: Verdict;
  /** The figure on which this part is answered, if any. */
  children?: ComponentChildren;
}

function Feedback({ verdict, lang }: { verdict: Verdict; lang: Lang }): JSX.Element {
  const { right, unread, feedback = say('right', lang) } = verdict;
  const plain = typeof feedback === 'string' ? feedback : feedback[lang];
  return (
    <p class="feedback" role={right ? 'status' : 'alert'} data-verdict={right ? 'right' : unread ? 'unread' : 'wrong'}>
      {unread ? typeset(plain, lang) : <Phrase words={feedback} lang={lang} />}
    </p>
  );
}

/** One question and the means to answer it. The fields keep their own text, which may be typed before the code loads. */
export function PartField({ part, name, scene, verdict, children }: Props): JSX.Element {
  const { lang } = scene;
  const names = part.kind === 'formula' && part.names.join(', ');
  // On a phone, a long list of names fills the field by itself.
  const hint = !names ? say('aNumber', lang) : names.length > 22 ? names : `${say('aFormula', lang)} ${names}`;
  return (
    <fieldset data-part={part.kind}>
      <legend>
        <Phrase words={current(part.prompt, scene)} lang={lang} />
      </legend>
      {part.kind === 'predict' && (
        <div class="options">
          {Object.entries(part.options).map(([option, words]) => (
            <label>
              <input type="radio" name={name} value={option} aria-label={nameOf(words, lang)} />
              <Phrase words={words} lang={lang} />
            </label>
          ))}
        </div>
      )}
      {(part.kind === 'number' || part.kind === 'formula') && (
        <input
          type="text"
          class="answer"
          name={name}
          placeholder={hint}
          aria-label={nameOf(current(part.prompt, scene), lang)}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
        />
      )}
      {children}
      {verdict && <Feedback verdict={verdict} lang={lang} />}
    </fieldset>
  );
}

import type { JSX } from 'preact';
import { Rich } from '../plot/Rich';
import { inLanguage } from '../views/language';
import type { Scene } from '../views/scene';
import { Readout } from './Readout';
import { say } from './wording';

/** What a figure says of its state, and its list of equilibria unless it is `plain`. */
export function Commentary({ scene, plain }: { scene: Scene; plain?: boolean }): JSX.Element {
  const { figure, lang, hidden } = scene;
  const lists = !plain && !hidden && (figure.readout ?? figure.views.some(({ equilibria }) => equilibria));
  const cutShort = figure.model && scene.solutions.some(({ status }) => status === 'step-limit');
  return (
    <>
      <p class="says" aria-live="polite">
        {!hidden && <Rich text={inLanguage(figure.says(scene), lang)} lang={lang} />}
        {cutShort && <strong> {say('cutShort', lang)}</strong>}
      </p>
      {lists && <Readout scene={scene} />}
    </>
  );
}

import type { JSX } from 'preact';
import { Rich } from '../plot/Rich';
import { plainOf } from '../plot/runs';
import { inLanguage, type Words } from '../views/language';
import type { Scene } from '../views/scene';
import { presetState, slidersOf, type State } from '../views/state';
import { queryOf } from './link';
import { SliderRow, type OnChange } from './SliderRow';
import { TimeRow } from './TimeRow';
import { say } from './wording';

interface Props {
  scene: Scene;
  onChange: OnChange;
  onState: (state: State) => void;
}

export function Controls({ scene, onChange, onState }: Props): JSX.Element {
  const { figure, state, lang } = scene;
  const words = (label: Words): JSX.Element => <Rich text={inLanguage(label, lang)} lang={lang} />;
  const essence = ({ values, choices }: State): string => queryOf(figure, { values, choices, starts: [] });
  const choices = figure.views[0].still ? [] : Object.entries(figure.choices ?? {});
  const presets = scene.hidden ? [] : Object.entries(figure.presets ?? {});
  const shown = essence(state);
  const isOn = (name: string): boolean => {
    const preset = presetState(figure, name);
    const { starts, t } = figure.presets![name].set;
    const sameStarts = !starts || String(preset.starts) === String(state.starts);
    return essence(preset) === shown && sameStarts && (t === undefined || t === state.time);
  };
  const active = presets.findLast(([name]) => isOn(name))?.[0];
  return (
    <div class="controls">
      {choices.map(([name, { label, options }]) => (
        <div class="choice" role="group" aria-label={plainOf(inLanguage(label, lang), lang)}>
          <span aria-hidden="true">{words(label)}</span>
          {Object.entries(options).map(([option, wording]) => (
            <button
              type="button"
              name={name}
              value={option}
              aria-pressed={state.choices[name] === option}
              onClick={() => onChange({ [name]: option })}
            >
              {words(wording)}
            </button>
          ))}
        </div>
      ))}
      <div class="sliders">
        {slidersOf(figure)
          .filter(({ when }) => when?.(scene) ?? true)
          .map((slider) => (
            <SliderRow key={slider.name} slider={slider} scene={scene} onChange={onChange} />
          ))}
        {(figure.play ?? false) !== false && <TimeRow scene={scene} onChange={onChange} />}
      </div>
      {presets.length > 0 && (
        <div class="choice presets" role="group" aria-label={say('presets', lang)}>
          {presets.map(([name, { label }]) => (
            <button
              type="button"
              data-preset={name}
              aria-pressed={name === active}
              onClick={() => onState(presetState(figure, name))}
            >
              {words(label)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}

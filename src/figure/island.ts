import { h, hydrate, render, type VNode } from 'preact';
import type { Figure as Declaration } from '../views/figure';
import type { Lang } from '../views/language';
import type { Scene } from '../views/scene';
import { initialState, type State } from '../views/state';
import { Figure } from './Figure';
import { Guard } from './Guard';
import { remember } from './history';
import { queryOf } from './link';
import type { Reading } from './read-link';
import { valueText } from './values';
import { say } from './wording';

export interface Island {
  /** Sets the figure to its defaults, but for these. */
  open(differences: Partial<State>): void;
}

/** Says under a still drawing why it does not move. */
export function leaveStill(element: HTMLElement, error: unknown): void {
  console.error(error);
  const notice = Object.assign(document.createElement('p'), { className: 'refusal', role: 'alert' });
  notice.textContent = say('broken', document.documentElement.lang as Lang);
  element.append(notice);
  delete element.dataset.live;
}

/** Brings a still figure to life, and keeps its state in step with the address and with the values in the text. */
export function mount(element: HTMLElement, figure: Declaration, linked?: Reading): Island {
  const { id } = element;
  const lang = document.documentElement.lang as Lang;
  const host = element.querySelector<HTMLElement>('[data-island]')!;
  const still = host.innerHTML;
  const place = { id, chapter: element.dataset.chapter! };
  const quoted = document.querySelectorAll<HTMLElement>(`[data-value][data-for="${id}"]`);
  const defaults = initialState(figure);
  let [state, previous] = [defaults, defaults];

  const tree = (notices?: string[]): VNode<never> =>
    h(Guard, { onFailure }, h(Figure, { figure, lang, state, notices, place, onState, onScene })) as VNode<never>;

  function show(next: State, notices?: string[]): void {
    [previous, state] = [state, next];
    render(tree(notices), host);
    element.toggleAttribute('data-hidden', Boolean(state.hide));
  }

  function onScene(scene: Scene): void {
    for (const span of quoted) {
      const text = scene.hidden ? '?' : valueText(scene, span.dataset.value!)!;
      if (span.textContent !== text) span.textContent = text;
    }
  }

  function onState(next: State): void {
    const query = queryOf(figure, next);
    remember(id, query === queryOf(figure, defaults) ? undefined : query);
    show(next);
  }

  function onFailure(error: unknown): void {
    // A render that fails half-way leaves elements that Preact no longer knows of.
    render(null, host);
    host.innerHTML = state === defaults ? still : '';
    if (state === defaults) return leaveStill(element, error);
    const fallback = previous;
    state = defaults;
    show(fallback, [say('cannotDraw', lang)]);
  }

  hydrate(tree(), host);
  element.dataset.live = '';
  if (linked)
    show(
      linked.state,
      linked.notices.map((notice) => notice[lang]),
    );
  return { open: (differences) => onState({ ...defaults, ...differences }) };
}

import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { MAX_LENGTH, type ModelError } from '../../core';
import { Phrase } from '../../figure/fit/Phrase';
import { formatNumber } from '../../plot/numbers';
import type { Lang } from '../../views/language';
import { explain } from './model-errors';

interface Props {
  text: string;
  error?: ModelError;
  lang: Lang;
  onText: (text: string) => void;
}

const LABEL = { en: 'Your model', fr: 'Votre modèle' };
const PLACE = { en: 'Line {line}, column {column}', fr: 'Ligne {line}, colonne {column}' };
/** The signs that a phone's keyboard hides behind another page of keys. */
const KEYS = ["'", '=', '+', '-', '/', '^', '(', ')'];

/** The stretch of the text that an error is about. */
function spanOf(text: string, { line, column, details: { name = '' } }: ModelError): [number, number] {
  const start = text.split('\n', line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  const token = name && text.startsWith(name, start) ? name : /^([\p{L}\d_]+|.?)/u.exec(text.slice(start))![0];
  return [start, start + token.length];
}

export function Editor({ text, error, lang, onText }: Props): JSX.Element {
  const area = useRef<HTMLTextAreaElement>(null);
  const shown = text.slice(0, MAX_LENGTH + 1);
  const [start, end] = error ? spanOf(shown, error) : [shown.length, shown.length];

  function insert(sign: string): void {
    const field = area.current!;
    field.setRangeText(sign, field.selectionStart, field.selectionEnd, 'end');
    field.focus();
    onText(field.value);
  }

  function message(fault: ModelError): JSX.Element {
    const { text: words, values } = explain(fault);
    return (
      <p class="refusal" role="alert" id="_model-error" data-code={fault.code}>
        <button type="button" onClick={() => (area.current!.focus(), area.current!.setSelectionRange(start, end))}>
          <Phrase text={PLACE} lang={lang} values={{ line: fault.line, column: fault.column }} />
        </button>
        {'. '}
        <Phrase text={words} lang={lang} values={{ ...values, limit: formatNumber(+values.limit, lang) }} />
      </p>
    );
  }

  return (
    <div class="editor">
      <label class="eyebrow" for="_model">
        {LABEL[lang]}
      </label>
      <div class="sheet">
        {/* A copy behind the text gives the field its height, and marks the place of an error. */}
        <pre aria-hidden="true">
          {shown.slice(0, start)}
          {error && <mark>{shown.slice(start, end)}</mark>}
          {`${shown.slice(end)} `}
        </pre>
        <textarea
          ref={area}
          id="_model"
          name="model"
          value={text}
          rows={1}
          placeholder="x' = r x (1 - x/K)"
          autocapitalize="off"
          autocomplete="off"
          autocorrect="off"
          spellcheck={false}
          aria-invalid={error && true}
          aria-describedby={error && '_model-error'}
          onInput={(event) => onText(event.currentTarget.value)}
        />
      </div>
      <div class="keys">
        {KEYS.map((sign) => (
          <button type="button" onPointerDown={(event) => event.preventDefault()} onClick={() => insert(sign)}>
            {sign}
          </button>
        ))}
      </div>
      {error && message(error)}
    </div>
  );
}

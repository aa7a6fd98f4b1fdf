import type { ComponentChildren, InputHTMLAttributes, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Decimal } from '../../lib/finance/decimal.ts';
import { createFormat } from '../../lib/numbers/format.ts';
import type { Kind } from '../../lib/numbers/quantity.ts';
import { plural } from '../../lib/numbers/words.ts';
import { readAnswer } from '../../lib/practice/typed-answer.ts';
import { browserLocale } from '../common/browser-locale.ts';

export interface FieldProps {
  kind: Kind;
  /** The currency sign, for money. */
  symbol?: string;
  unit?: string;
  /** Text from an earlier visit. It never replaces what has been typed since. */
  restored?: string;
  /** How its numbers are written, where that is not the browser's way. */
  locale?: string;
  onInput?(typed: string): void;
}

/** What a phone's number pad lacks, and what each is called. */
const KEYS = {
  '(': 'open bracket',
  ')': 'close bracket',
  '^': 'to the power',
  '×': 'times',
  '÷': 'divided by',
  '+': 'plus',
  '−': 'minus',
  '√(': 'square root',
  'ln ': 'logarithm',
};

/** A box that is a small calculator. It keeps its own text, so nothing typed before the script arrives is lost. */
export function AnswerField(
  props: FieldProps & { wiring: InputHTMLAttributes<HTMLInputElement>; children?: ComponentChildren },
): JSX.Element {
  const { kind, symbol, unit, restored, locale, wiring, children, onInput } = props;
  const box = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [used, setUsed] = useState(false);
  const after = kind === 'rate' ? '%' : unit && plural(unit);
  const reading = typed ? readAnswer(props, typed, locale ?? browserLocale()) : undefined;
  const value =
    reading && 'plain' in reading && reading.calculated && new Decimal(reading.plain).toSignificantDigits(10);

  useEffect(() => {
    if (box.current && restored && !box.current.value) setTyped((box.current.value = restored));
  }, [restored]);

  const changed = (text: string): void => (setTyped(text), onInput?.(text));
  function press(key: string): void {
    const input = box.current;
    if (!input || input.readOnly) return;
    input.setRangeText(key, input.selectionStart ?? 0, input.selectionEnd ?? 0, 'end');
    input.focus();
    changed(input.value);
  }

  return (
    <>
      <span class="box">
        {kind === 'money' && symbol && <span class="affix">{symbol}</span>}
        <input
          {...wiring}
          ref={box}
          type="text"
          inputMode="decimal"
          autocomplete="off"
          spellcheck={false}
          onFocus={() => setUsed(true)}
          onInput={({ currentTarget }) => changed(currentTarget.value)}
        />
        {after && <span class="affix">{after}</span>}
      </span>
      {children}
      <span class="answer-value" aria-live="polite">
        {value && `= ${createFormat(locale ?? browserLocale()).number(value, value.decimalPlaces())}`}
      </span>
      <span class={used && !wiring.readOnly ? 'answer-keys in-use' : 'answer-keys'}>
        {Object.entries(KEYS).map(([key, name]) => (
          // The box keeps the focus, so that the number pad stays up.
          <button
            type="button"
            tabIndex={-1}
            aria-label={name}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => press(key)}
          >
            {key.length > 1 ? key.slice(0, -1) : key}
          </button>
        ))}
      </span>
    </>
  );
}

import type { JSX, TargetedClipboardEvent } from 'preact';
import { current, type Field } from '../../lib/declaration/field.ts';
import { isLinkNumber } from '../../lib/declaration/number-fields.ts';
import { Decimal } from '../../lib/finance/decimal.ts';
import type { Calculator } from './use-calculator.ts';

export interface ControlProps {
  calculator: Calculator;
  name: string;
  field: Field;
  /** The attributes that tie a control to its label and message. */
  wiring: {
    id: string;
    name: string;
    'aria-label'?: string;
    'aria-invalid'?: boolean;
    'aria-describedby': string;
  };
}

export function shownText({
  calculator: { drafts, setup, format },
  name,
  field,
}: Omit<ControlProps, 'wiring'>): string {
  return drafts[name] ?? field.toTyped(setup.inputs[name] ?? '', { format, inputs: setup.inputs });
}

const ARROWS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

/** A one-line box would join two pasted rows, 250 and 500, into what reads as 250 500. A tab keeps them apart. */
function keepCellsApart(event: TargetedClipboardEvent<HTMLInputElement>): void {
  const [box, pasted] = [event.currentTarget, event.clipboardData?.getData('text').trim() ?? ''];
  if (box.readOnly || !/[\r\n]/.test(pasted)) return;
  event.preventDefault();
  box.setRangeText(pasted.replace(/[\r\n]+/g, '\t'), box.selectionStart ?? 0, box.selectionEnd ?? 0, 'end');
  box.dispatchEvent(new Event('input', { bubbles: true }));
}

/** A text box, since type="number" changes on scroll and swallows bad text. */
export function TextBox(props: ControlProps): JSX.Element {
  const { calculator, name, field, wiring } = props;
  const { setup, format } = calculator;
  const { inputs } = setup;
  const { before, after } = field.affixes?.({ format, inputs }, inputs[name]) ?? {};
  const readOnly = setup.lock.includes(name);
  const value = shownText(props);
  const shared = {
    ...wiring,
    value,
    readOnly,
    placeholder: field.placeholder,
    autocomplete: 'off',
    autocapitalize: 'off',
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) =>
      calculator.type(name, event.currentTarget.value),
  } as const;

  function nudge(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    const link = inputs[name] ?? '';
    if (!direction || readOnly || !field.kind || !isLinkNumber(link)) return;
    event.preventDefault();
    const step = current(field.slider, inputs)?.[2] ?? (field.kind === 'money' ? 100 : 1);
    const next = new Decimal(link).plus(direction * step).toFixed();
    if ('value' in field.read(next)) calculator.set({ [name]: next });
  }

  if (field.control === 'lines') return <textarea {...shared} class="box" rows={3} />;
  return (
    <span class="box" style={{ '--length': value.length }}>
      {before && <span class="affix">{before}</span>}
      <input
        {...shared}
        type="text"
        inputMode={field.decimalPad ? 'decimal' : 'text'}
        onKeyDown={nudge}
        onPaste={keepCellsApart}
      />
      {after && <span class="affix after">{after}</span>}
    </span>
  );
}

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Choice } from '../../lib/declaration/field.ts';
import { createFormat } from '../../lib/numbers/format.ts';
import { currencyChoices } from '../currency/choices.ts';
import { settingFaults } from '../widget/Notices.tsx';
import type { Calculator } from './use-calculator.ts';

/** One locale for each way of writing a number. A link may name any other. */
const LOCALES = ['en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'];

const localeChoice = (locale: string): Choice => ({
  value: locale,
  label: createFormat(locale).number(1234567.89),
});

function allChoices(): Record<'currency' | 'locale', Choice[]> {
  return {
    currency: currencyChoices(),
    locale: [{ value: '', label: 'Automatic' }, ...LOCALES.map(localeChoice)],
  };
}

/** The long lists are filled only once the menu can be seen. */
export function NumberSettings({ calculator, open }: { calculator: Calculator; open: boolean }): JSX.Element {
  const { setup, format, idOf } = calculator;
  const lists = useMemo(() => (open && calculator.live ? allChoices() : undefined), [open, calculator.live]);
  const faults = settingFaults(calculator);

  function menu(name: 'currency' | 'locale', label: string, value: string): JSX.Element {
    const choices = lists?.[name] ?? [];
    return (
      <div class="field half">
        <label for={idOf(name)}>{label}</label>
        <select
          id={idOf(name)}
          name={name}
          class="box"
          value={value}
          disabled={setup.lock.includes(name)}
          aria-invalid={faults[name] ? true : undefined}
          aria-describedby={faults[name] && idOf(`${name}-message`)}
          onChange={({ currentTarget }) => calculator.change({ [name]: currentTarget.value || undefined })}
        >
          {!choices.some((choice) => choice.value === value) && (
            <option key="given" value={value}>
              {value || 'Automatic'}
            </option>
          )}
          {choices.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      </div>
    );
  }

  return (
    <>
      {menu('currency', 'Currency', faults.currency ? (setup.currency ?? '') : format.currency.code)}
      {menu('locale', 'Number format', setup.locale ?? '')}
    </>
  );
}

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { currencyChoices } from '../currency/choices.ts';
import type { SetState } from './use-set-link.ts';

const LABELS = { count: 'Questions', versions: 'Versions', seed: 'Set number', currency: 'Currency' };
type Name = keyof typeof LABELS;

/** The settings of a question set, each named as its link parameter. */
export function SetFields({ state, names }: { state: SetState; names: readonly Name[] }): JSX.Element {
  const { link, faults, change } = state;
  const currencies = useMemo(currencyChoices, []);

  function control(name: Name): JSX.Element {
    const shared = {
      id: `set-${name}`,
      name,
      class: 'box',
      value: link[name],
      'aria-invalid': faults[name] ? true : undefined,
      'aria-describedby': `set-${name}-message`,
      onInput: (event: { currentTarget: { value: string } }) => change({ [name]: event.currentTarget.value }),
    };
    if (name !== 'currency')
      return (
        <input {...shared} type="text" autocomplete="off" inputMode={name === 'seed' ? 'text' : 'numeric'} />
      );
    return (
      <select {...shared}>
        {faults.currency && <option value={link.currency}>{link.currency}</option>}
        {currencies.map(({ value, label }) => (
          <option value={value}>{label}</option>
        ))}
      </select>
    );
  }

  return (
    <div class="set-fields">
      {names.map((name) => (
        <div class="field">
          <label for={`set-${name}`}>{LABELS[name]}</label>
          {control(name)}
          <p id={`set-${name}-message`} class="message error" aria-live="polite">
            {faults[name]}
          </p>
        </div>
      ))}
    </div>
  );
}

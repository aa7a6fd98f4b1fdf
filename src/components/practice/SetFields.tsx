import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { LATEST_VERSION } from '../../lib/practice/kinds.ts';
import { currencyChoices } from '../currency/choices.ts';
import type { SetState } from './use-set-link.ts';

const LEVELS = ['All, easy first', '1: first steps', '2: standard', '3: harder'].map((label, level) => ({
  label,
  value: String(level || ''),
}));

const LABELS = {
  count: 'Questions',
  level: 'Level',
  versions: 'Versions',
  seed: 'Set number',
  currency: 'Currency',
};
type Name = keyof typeof LABELS;
type Props = { state: SetState; names: readonly Name[] };

/** The settings of a question set, each named as its link parameter. */
export function SetFields({ state, names }: Props): JSX.Element {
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
      onInput: (event: { currentTarget: { value: string } }) =>
        change({ [name]: event.currentTarget.value, ...(name === 'level' && { v: String(LATEST_VERSION) }) }),
    };
    if (name !== 'currency' && name !== 'level')
      return (
        <input {...shared} type="text" autocomplete="off" inputMode={name === 'seed' ? 'text' : 'numeric'} />
      );
    const choices = name === 'level' ? LEVELS : currencies;
    return (
      <select {...shared}>
        {!choices.some(({ value }) => value === link[name]) && (
          <option value={link[name]}>{link[name]}</option>
        )}
        {choices.map(({ value, label }) => (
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

/** The settings that few teachers change. A fault in one opens the fold. */
export function MoreSetFields({ state, names }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <details
      open={open || names.some((name) => state.faults[name])}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>More options</summary>
      <SetFields state={state} names={names} />
    </details>
  );
}

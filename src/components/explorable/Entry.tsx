import type { CSSProperties, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Field, FieldContext } from '../../lib/declaration/field.ts';
import type { Tone } from '../../lib/worked/tone.ts';

interface Props extends FieldContext {
  name: string;
  field: Field;
  label: string;
  tone: Tone;
  place: CSSProperties;
  locked: boolean;
  /** What an empty box stands for. */
  blank: string;
  /** Shown in an empty box. */
  placeholder?: string;
  /** Text that cannot be used gives no value, so that nothing is worked out from an older one. */
  onValue(link: string): void;
}

/** A box in a picture, for a number that must be exact. Text that cannot be used stays in it, with the reason. */
export function Entry({
  name,
  field,
  label,
  tone,
  place,
  locked,
  blank,
  placeholder,
  onValue,
  ...context
}: Props): JSX.Element {
  const link = context.inputs[name] ?? '';
  const [draft, setDraft] = useState<{ text: string; error?: string; left?: boolean }>();
  // Bad text gives way only when something else puts a value in its box.
  const typed = draft?.left && link ? undefined : draft;

  function type(text: string): void {
    const typing = text.trim() ? field.fromTyped(text, context) : { link: blank };
    const reading = 'link' in typing ? field.read(typing.link) : typing;
    setDraft({ text, error: 'error' in reading ? reading.error : undefined });
    onValue('link' in typing && 'value' in reading ? typing.link : '');
  }
  const leave = (): void => setDraft(typed?.error ? { ...typed, left: true } : undefined);

  return (
    <>
      <input
        class={`picture-entry tone-${tone}`}
        style={place}
        aria-label={label}
        aria-invalid={Boolean(typed?.error)}
        autocomplete="off"
        placeholder={placeholder}
        readOnly={locked}
        data-part={name}
        value={typed?.text ?? field.toTyped(link, context)}
        onInput={({ currentTarget }) => type(currentTarget.value)}
        onFocus={({ currentTarget }) => currentTarget.select()}
        onBlur={leave}
        onKeyDown={({ key }) => key === 'Enter' && leave()}
      />
      {typed?.left && (
        <p class="picture-fault message error" role="alert">
          {label}: {typed.error}
        </p>
      )}
    </>
  );
}

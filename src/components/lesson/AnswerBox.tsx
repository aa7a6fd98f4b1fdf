import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { AnswerField, type FieldProps } from './AnswerField.tsx';
import { AnswerForm } from './AnswerForm.tsx';

interface Props extends FieldProps {
  label: string;
  /** Left out where answers are sent together. */
  button?: string;
  /** Why the text could not be read. */
  error?: string;
  readOnly?: boolean;
  onSubmit?(typed: string): void;
}

/** One typed answer and a button. */
export function AnswerBox({ label, button, error, readOnly, onSubmit, ...field }: Props): JSX.Element {
  const id = useId();
  return (
    <AnswerForm class="answer-box needs-script" onSubmit={onSubmit}>
      <label for={id}>{label}</label>
      <AnswerField
        {...field}
        wiring={{
          id,
          readOnly,
          'aria-invalid': error ? true : undefined,
          'aria-describedby': `${id}-message`,
        }}
      >
        {button && <button class="button primary">{button}</button>}
      </AnswerField>
      <p id={`${id}-message`} class="message error" aria-live="polite">
        {error}
      </p>
    </AnswerForm>
  );
}

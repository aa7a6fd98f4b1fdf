import type { JSX } from 'preact';
import { current, type Field } from '../../lib/declaration/field.ts';
import { Menu } from './Menu.tsx';
import { TextBox } from './TextBox.tsx';
import type { Calculator } from './use-calculator.ts';

export interface FieldProps {
  calculator: Calculator;
  name: string;
  field: Field;
  /** The name of the field that the reader is in. */
  focused?: string;
}

/** Half-typed text is left alone while the reader is in it; if it ends in a digit or a letter, only until typing pauses. */
function shownError({ calculator, name, focused }: FieldProps): string | undefined {
  const { error, halfTyped } = calculator.outcome.fields[name] ?? {};
  const looksDone = calculator.paused && /[\d\p{L}]$/u.test(calculator.drafts[name] ?? '');
  return halfTyped && focused === name && !looksDone ? undefined : error;
}

/** A field's box or menu. `labelled` is false where no visible label points to it. */
export function Control(props: FieldProps & { labelled: boolean }): JSX.Element {
  const { calculator, name, field, labelled } = props;
  const Kind =
    field.control === 'select' ? Menu : (field.control === 'search' && calculator.editor?.Picker) || TextBox;
  const wiring = {
    id: calculator.idOf(name),
    name,
    'aria-label': labelled ? undefined : current(field.label, calculator.setup.inputs),
    'aria-invalid': shownError(props) ? true : undefined,
    'aria-describedby': calculator.idOf(`${name}-message`),
  };
  return <Kind {...props} wiring={wiring} />;
}

/** What a field has to say: its fault, how it was read, or its help. */
export function Message(props: FieldProps & { help?: string; about?: string }): JSX.Element {
  const { calculator, name, help, about } = props;
  const { remark, offers } = calculator.outcome.fields[name] ?? {};
  const error = shownError(props);
  const words = error ?? remark ?? help;

  function accept(link: string): void {
    calculator.set({ [name]: link });
    document.getElementById(calculator.idOf(name))?.focus();
  }

  return (
    <div id={calculator.idOf(`${name}-message`)} class={error ? 'message error' : 'message'}>
      {words && about && `${about}. `}
      {words}
      {offers?.map(({ label, link }) => (
        <button type="button" class="offer" onClick={() => accept(link)}>
          {label}
        </button>
      ))}
    </div>
  );
}

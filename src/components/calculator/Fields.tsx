import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fieldsInUse } from '../../lib/declaration/declaration.ts';
import {
  current,
  differsFromFallback,
  type Field,
  goesWithoutSaying,
  type Inputs,
} from '../../lib/declaration/field.ts';
import { Control, type FieldProps, Message } from './Control.tsx';
import { NumberSettings } from './NumberSettings.tsx';
import type { Calculator } from './use-calculator.ts';

export function FieldBox(props: FieldProps): JSX.Element {
  const { calculator, name, field } = props;
  const { inputs, lock } = calculator.setup;
  const label = current(field.label, inputs);
  const locked = lock.includes(name);
  const slider = locked ? undefined : current(field.slider, inputs);
  return (
    <div class={`field ${field.half ? 'half' : ''} ${slider ? 'slides' : ''}`}>
      <label for={calculator.idOf(name)}>
        {field.tone && <span class={`swatch tone-${field.tone}`} />}
        {label}
        {locked && <span class="tag"> locked</span>}
      </label>
      <Control {...props} labelled />
      {slider && (
        <input
          type="range"
          class="needs-script"
          aria-label={`Slider for ${label.toLowerCase()}`}
          min={slider[0]}
          max={slider[1]}
          step={slider[2]}
          value={Number(inputs[name]) || 0}
          onInput={({ currentTarget }) => calculator.set({ [name]: currentTarget.value })}
        />
      )}
      <Message {...props} help={current(field.help, inputs)} />
    </div>
  );
}

/** The fields that an author left out and that a link has since changed: nothing may move an answer unseen. */
function changedByLink({ declaration, setup, widget, outcome }: Calculator, name: string): boolean {
  const changed = setup.inputs[name] !== widget.inputs[name] || Boolean(outcome.fields[name]?.error);
  return changed || !fieldsInUse(declaration, widget.inputs).some(([built]) => built === name);
}

function isPartOfQuestion(name: string, field: Field, inputs: Inputs): boolean {
  const { goesWith } = field;
  if (name === 'solve' || !inputs[name]) return false;
  if (goesWith) return Boolean(Number(inputs[goesWith])) || inputs.solve === goesWith;
  // A zero that a blank would also give, such as no deposit, is not part of it.
  if (field.placeholder === '0') return differsFromFallback(field, inputs[name]);
  return !goesWithoutSaying(field, inputs[name]);
}

const group = (title: Field['more'], fields: ComponentChildren): JSX.Element => (
  <fieldset key={title}>
    {typeof title === 'string' && <legend>{title}</legend>}
    <div class="fields">{fields}</div>
  </fieldset>
);

interface Props {
  calculator: Calculator;
  focused?: string;
  /** Fields that stand elsewhere, in a sentence. */
  except?: readonly (string | undefined)[];
}

export function Fields({ calculator, focused, except = [] }: Props): JSX.Element {
  const { declaration, setup, widget, outcome, editor } = calculator;
  const inSentence = widget.look === 'sentence';
  const [toggled, setToggled] = useState(false);
  // Once on show, a field stays, even if the reader types the author's value back in.
  const [seen] = useState(() => new Set<string>());
  const inUse = fieldsInUse(declaration, setup.inputs).filter(([name]) => !except.includes(name));
  for (const [name] of inUse) if (!inSentence || changedByLink(calculator, name)) seen.add(name);
  // A class sees what the question uses, and nothing else. What is on show stays, even if it is cleared.
  const [projected] = useState(() => new Set<string>());
  if (!setup.present) projected.clear();
  for (const [name, field] of setup.present ? inUse : [])
    if (outcome.fields[name]?.error || isPartOfQuestion(name, field, setup.inputs)) projected.add(name);
  const fields = inUse.filter(([name]) => (setup.present ? projected : seen).has(name));

  const [forward] = useState(() => new Set<string>());
  const folded = (): typeof fields =>
    inSentence || setup.present ? [] : fields.filter(([name, field]) => field.more && !forward.has(name));
  const open = toggled || folded().some(([name]) => outcome.fields[name]?.error);
  // An option that is set comes out from behind a closed fold, and stays: nothing may move an answer unseen.
  for (const [name, field] of open ? [] : folded())
    if (differsFromFallback(field, setup.inputs[name])) forward.add(name);
  const more = folded();
  const row = ([name, field]: [string, Field]): JSX.Element => {
    const Box = (field.control === 'rows' && editor?.Rows) || FieldBox;
    return <Box key={name} calculator={calculator} name={name} field={field} focused={focused} />;
  };

  return (
    <div class="inputs">
      {editor?.Starts && !inSentence && <editor.Starts calculator={calculator} />}
      <div class="fields">{fields.filter((entry) => !more.includes(entry)).map(row)}</div>
      {!inSentence && !setup.present && (
        <details class="more" open={open} onToggle={({ currentTarget }) => setToggled(currentTarget.open)}>
          <summary>More options</summary>
          {[...new Set(more.map(([, field]) => field.more))].map((title) =>
            group(title, more.filter(([, field]) => field.more === title).map(row)),
          )}
          {group(
            more.length > 0 && 'How numbers are written',
            <NumberSettings calculator={calculator} open={open} />,
          )}
        </details>
      )}
    </div>
  );
}

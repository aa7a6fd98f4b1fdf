import type { JSX } from 'preact';
import { fieldsInUse } from '../../lib/declaration/declaration.ts';
import { current } from '../../lib/declaration/field.ts';
import { Output, Problem, shownResults } from './Answer.tsx';
import { Control, Message } from './Control.tsx';
import { Fields } from './Fields.tsx';
import { sentenceParts } from './layout.ts';
import type { ViewProps } from './view.ts';
import { WorkingView } from './WorkingView.tsx';

/** A worked example whose numbers are edited where they stand in the sentence. */
export function Sentence({ calculator, built, awake, focused, guess }: ViewProps): JSX.Element {
  const { declaration, setup, widget } = calculator;
  const parts = sentenceParts(widget.text ?? '');
  const named = parts.map(({ name }) => name);
  const fields = new Map(fieldsInUse(declaration, setup.inputs).filter(([name]) => named.includes(name)));
  const results = shownResults(calculator);

  return (
    <div class="example-body">
      <p class="live-sentence">
        {parts.map(({ words, name = '', one, many }) => {
          const field = fields.get(name);
          const result = results.find((found) => found.name === name);
          if (words !== undefined) return words;
          if (!field)
            return result ? (
              <span class="unbroken">
                <Output calculator={calculator} result={result} />
              </span>
            ) : (
              '—'
            );
          return (
            <span class={`in-sentence ${one ? 'own-unit' : ''} ${field.tone ? `tone-${field.tone}` : ''}`}>
              <Control calculator={calculator} name={name} field={field} focused={focused} labelled={false} />
              {one && ` ${Number(setup.inputs[name]) === 1 ? one : many}`}
            </span>
          );
        })}
      </p>
      {[...fields].map(([name, field]) => (
        <Message
          calculator={calculator}
          name={name}
          field={field}
          focused={focused}
          about={current(field.label, setup.inputs)}
        />
      ))}
      <Fields calculator={calculator} focused={focused} except={named} />
      <Problem calculator={calculator} />
      {guess}
      {!calculator.asking && <WorkingView calculator={calculator} built={built.working} awake={awake} />}
    </div>
  );
}

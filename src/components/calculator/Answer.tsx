import type { JSX } from 'preact';
import { current } from '../../lib/declaration/field.ts';
import { calculatorPath } from '../../lib/links/paths.ts';
import { type Result, resultText } from '../../lib/worked/worked.ts';
import { href } from '../site/href.ts';
import { ownParams } from '../widget/links.ts';
import type { Calculator } from './use-calculator.ts';

interface Props {
  calculator: Calculator;
}

/** Words up to this long are set as large as a number. */
const ONE_LINE = 30;

/** The results on show. With no answer they keep their names and places, and hold a dash. */
export function shownResults({ declaration, setup, outcome, last, asking }: Calculator): readonly Result[] {
  const results = last?.results ?? [];
  if (outcome.worked && !asking) return results;

  const { solve = '' } = setup.inputs;
  const unknown = !outcome.worked && Object.hasOwn(declaration.fields, solve) && declaration.fields[solve];
  const answer = unknown ? [{ name: solve, label: current(unknown.label, setup.inputs) }] : [];
  const others = results
    .filter(({ name }) => !unknown || !(name in declaration.fields))
    .map(({ name, label, idleLabel = label }) => ({ name, label: outcome.worked ? label : idleLabel }));
  return [...answer, ...others].map(({ name, label }) => ({ name, label, text: asking ? '?' : '—' }));
}

/** Outputs are live regions by default, which would speak at every keystroke. */
export function Output({ calculator, result }: Props & { result: Result }): JSX.Element {
  const text = resultText(result, calculator.format);
  return (
    <output
      id={calculator.idOf(`${result.name}-result`)}
      name={result.name}
      class={`${result.tone ? `tone-${result.tone}` : ''} ${'value' in result || text.length <= ONE_LINE ? '' : 'words'}`}
      style={{ '--length': text.length }}
      aria-live="off"
    >
      {text}
    </output>
  );
}

function Labelled({ calculator, result }: Props & { result: Result }): JSX.Element {
  return (
    <div class="result">
      <label for={calculator.idOf(`${result.name}-result`)}>{result.label}</label>
      <Output calculator={calculator} result={result} />
    </div>
  );
}

export function Headline({ calculator }: Props): JSX.Element {
  const { asking, setup } = calculator;
  const results = shownResults(calculator);
  const answer = results.find(({ name }) => asking && name === setup.ask[0]) ?? results[0];
  return <div class="headline">{answer && <Labelled calculator={calculator} result={answer} />}</div>;
}

export function Problem({ calculator: { outcome } }: Props): JSX.Element | null {
  return outcome.problem ? (
    <p class="problem" role="alert">
      {outcome.problem}
    </p>
  ) : null;
}

/** The sentence, the lesser results and any remarks. */
export function Summary({ calculator }: Props): JSX.Element {
  const { worked, problem, missing } = calculator.outcome;
  const { locale } = calculator.setup;
  const currency = ownParams(calculator.declaration, calculator.setup).get('currency');
  const waiting = missing ? 'Fetching the price data…' : 'The answer will be here once every field is ready.';
  const settings = { currency: currency ?? '', locale: locale ?? '' };
  return (
    <>
      {problem ? <Problem calculator={calculator} /> : <p class="sentence">{worked?.sentence ?? waiting}</p>}
      <div class="results">
        {shownResults(calculator)
          .slice(1)
          .map((result) => (
            <Labelled key={result.name} calculator={calculator} result={result} />
          ))}
      </div>
      {worked?.notes?.map(({ text, link }) => (
        <p class="remark">
          {text}{' '}
          {link && (
            <a href={href(calculatorPath(link.calculator, { ...link.inputs, ...settings }))}>{link.label}</a>
          )}
        </p>
      ))}
    </>
  );
}

import { type Declaration, withFallbacks } from '../declaration/declaration.ts';
import type { Inputs } from '../declaration/field.ts';
import { workOut } from '../declaration/outcome.ts';
import { Decimal } from '../finance/decimal.ts';
import { plainSetup, writeSetup } from '../links/setup.ts';
import { calculatorPath } from '../links/paths.ts';
import { BUILT_CURRENCY, findCurrency, signOnly } from '../numbers/currencies.ts';
import { createFormat, type Format } from '../numbers/format.ts';
import { BUILT_LOCALE } from '../numbers/locale.ts';
import { type NumberResult, resultText, type Worked } from '../worked/worked.ts';
import { type Step, stepsUpTo } from '../worked/working.ts';
import { type AnswerKey, distinctMistakes } from './marking.ts';
import type { Given, Question } from './question.ts';
import { wantedBy } from './wanted.ts';

export interface Solution {
  format: Format;
  /** The answer at the rounding wanted, as it is printed. */
  answer: string;
  result: NumberResult;
  key(): AnswerKey;
  steps(): readonly Step[];
  /** The calculator with the question's numbers, from the site's root. */
  path: string;
}

export function solve(question: Question, declaration: Declaration, setCurrency: string): Solution {
  const currency = question.counted ? 'none' : setCurrency;
  const format = createFormat(BUILT_LOCALE, signOnly(currency));

  function work(changes: Given, name: string): { inputs: Inputs; worked: Worked; result: NumberResult } {
    const given = Object.entries({ ...question.inputs, ...changes }).map(([key, value]) => [
      key,
      String(value),
    ]);
    const inputs = withFallbacks(declaration, Object.fromEntries(given));
    const { worked } = workOut(declaration, inputs, { format });
    const result = worked?.results.find((found) => found.name === name);
    if (worked && result && 'value' in result) return { inputs, worked, result };
    throw new Error(`${declaration.id} gives no ${name} for ${JSON.stringify(inputs)}.`);
  }

  const { inputs, worked, result } = work({}, question.result);
  const wanted = { ...wantedBy(question, setCurrency), value: String(result.value) };
  const { decimals, unit } = wanted;
  // A calculator keeps a currency's own minor unit, so it would round such an answer differently.
  const linked = findCurrency(currency)?.decimals === format.currency.decimals ? currency : 'none';
  const setup = plainSetup(inputs, linked === BUILT_CURRENCY ? undefined : linked);
  return {
    format,
    result,
    answer: resultText({ ...result, decimals, unit, text: undefined }, format),
    path: `${calculatorPath(declaration.id)}?${writeSetup(declaration, setup)}`,
    steps: () => stepsUpTo(worked.steps(), result.value),
    key() {
      const slips = question.slips(
        (changes = {}, name = question.result) => work(changes, name).result.value,
      );
      const mistakes = slips.map(([wrong, message]) => ({ value: String(new Decimal(wrong)), message }));
      return { ...wanted, mistakes: distinctMistakes({ ...wanted, mistakes }) };
    },
  };
}

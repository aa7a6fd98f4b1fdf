import { type Declaration, withFallbacks } from '../declaration/declaration.ts';
import type { Inputs } from '../declaration/field.ts';
import { workOut } from '../declaration/outcome.ts';
import { Decimal } from '../finance/decimal.ts';
import { attempt, FinanceError } from '../finance/errors.ts';
import { plainSetup, writeSetup } from '../links/setup.ts';
import { calculatorPath } from '../links/paths.ts';
import { BUILT_CURRENCY, findCurrency, signOnly } from '../numbers/currencies.ts';
import { createFormat, type Format } from '../numbers/format.ts';
import { BUILT_LOCALE } from '../numbers/locale.ts';
import { type NumberResult, resultText, type Worked } from '../worked/worked.ts';
import type { Step } from '../worked/working.ts';
import { spareRates } from './diagnosis/problem-slips.ts';
import { asMistakes } from './diagnosis/slipped.ts';
import { slipsOf, slipsOfKind } from './diagnosis/slips.ts';
import { type AnswerKey, distinctMistakes, type Mark, mark, type Mistake, withDerived } from './marking.ts';
import type { Given, Question, Rework, Slip } from './question.ts';
import { wantedBy } from './wanted.ts';

export interface Solution {
  format: Format;
  /** The answer at the rounding wanted, as it is printed. */
  answer: string;
  result: NumberResult;
  /** With the question's own slips. */
  key(): AnswerKey;
  /** The same, and those derived from its working, which take longer to find. */
  fullKey(): AnswerKey;
  /** The answer is right, or right after the pupil's own wrong answer to the part before. It names no slip, so it is quick. */
  check(typed: string, locale: string, previous?: Decimal): Mark;
  /** As `check`, and a wrong answer's slip is named. */
  mark(typed: string, locale: string, previous?: Decimal): Mark;
  steps(): readonly Step[];
  /** The calculator with the question's numbers, from the site's root. */
  path: string;
  /** Where to look for the answer there. */
  where: string;
}

const asMistake = ([value, message]: Slip): Mistake => ({ value: String(new Decimal(value)), message });

export function solve(
  question: Question,
  declaration: Declaration,
  setCurrency: string,
  locale = BUILT_LOCALE,
): Solution {
  const currency = question.counted ? 'none' : setCurrency;
  const format = createFormat(locale, signOnly(currency));

  function work(changes: Given, name: string): { inputs: Inputs; worked: Worked; result: NumberResult } {
    const given = Object.entries({ ...question.inputs, ...changes }).map(([key, value]) => [
      key,
      String(value),
    ]);
    const inputs = withFallbacks(declaration, Object.fromEntries(given));
    const { worked } = workOut(declaration, inputs, { format });
    const result = worked?.results.find((found) => found.name === name);
    if (worked && result && 'value' in result) return { inputs, worked, result };
    throw new FinanceError(
      'no-solution',
      name,
      `${declaration.id} gives no ${name} for ${JSON.stringify(inputs)}.`,
    );
  }

  const asAsked = (value: Decimal): Decimal => (question.roundsUp ? value.ceil() : value);
  const { inputs, worked, result: exact } = work({}, question.result);
  const result = { ...exact, value: asAsked(exact.value) };
  const rework: Rework = (changes = {}, name = question.result) => work(changes, name).result.value;
  const bare = {
    ...wantedBy(question, setCurrency),
    value: String(result.value),
    mistakes: [],
    alsoRight: question.alsoRight?.().map(asMistake) ?? [],
  };
  const { decimals, unit } = bare;
  const answer = resultText({ ...result, decimals, unit, text: undefined }, format);
  // A calculator keeps a currency's own minor unit, so it would round such an answer differently.
  const linked = findCurrency(currency)?.decimals === format.currency.decimals ? currency : 'none';
  const setup = plainSetup(inputs, linked === BUILT_CURRENCY ? undefined : linked);

  const shown = (): readonly Step[] => stepsUpTo(worked.steps(), exact.value);

  let [own, full]: (AnswerKey | undefined)[] = [];
  function key(): AnswerKey {
    const mistakes = own ? [] : question.slips(rework).map(asMistake);
    return (own ??= { ...bare, mistakes: distinctMistakes({ ...bare, mistakes }) });
  }
  function fullKey(): AnswerKey {
    const slips = full
      ? []
      : [
          ...slipsOf({ declaration, inputs, format, worked, result: exact }),
          ...spareRates(question.text, { inputs, result }),
        ];
    const rounded = question.roundsUp
      ? slips.map((slip) => ({ ...slip, value: Math.ceil(slip.value) }))
      : slips;
    return (full ??= withDerived(key(), asMistakes([...rounded, ...slipsOfKind(result)])));
  }
  function check(typed: string, typedIn: string, previous?: Decimal): Mark {
    const changes = previous?.gt(0) && question.follows?.(previous);
    const followed = changes && attempt(() => asAsked(rework(changes)));
    const message = 'It follows from your answer to the part before, so it earns the marks.';
    // As in an exam, nothing is earned by following on to a value that cannot be, such as interest of nothing or less.
    const possible =
      followed && !(followed instanceof FinanceError) && followed.toDecimalPlaces(decimals).gt(0);
    const alsoRight = possible ? [...bare.alsoRight, { value: String(followed), message }] : bare.alsoRight;
    return mark({ ...bare, alsoRight }, typed, typedIn);
  }

  return {
    format,
    result,
    answer,
    key,
    fullKey,
    check,
    path: `${calculatorPath(declaration.id)}?${writeSetup(declaration, setup)}`,
    where: whereShown(worked, result),
    steps: () => [
      ...(question.working?.(shown(), rework) ?? shown()),
      ...(question.roundsUp
        ? [
            {
              say: `The change comes only in whole steps, and ${format.time(exact.value)} is part-way through one. So round up, to ${answer}.`,
            },
          ]
        : []),
    ],
    mark(typed, typedIn, previous) {
      const listed = mark(key(), typed, typedIn);
      const checked = previous ? check(typed, typedIn, previous) : listed;
      if (checked.verdict === 'right' || checked.verdict === 'unreadable') return checked;
      return mark(fullKey(), typed, typedIn);
    },
  };
}

/** A calculator's working may go on to other results. A solution stops at the one asked for. */
export function stepsUpTo(steps: readonly Step[], answer: Decimal): readonly Step[] {
  const reaches = ({ lines = [] }: Step): boolean => lines.some(({ result }) => result.value.eq(answer));
  return steps.slice(0, steps.findIndex(reaches) + 1 || undefined);
}

/** Words to end a link to a calculator whose large answer is not the one asked for. */
export function whereShown({ results }: Worked, { name, label }: NumberResult): string {
  return results[0]?.name === name ? '' : `, under “${label}”`;
}

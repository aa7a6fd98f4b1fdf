// A teacher's own question: a calculator's state, in their words.
import { type Declaration, fieldsInUse, withFallbacks } from '../declaration/declaration.ts';
import { current, type Field, goesWithoutSaying, type Inputs } from '../declaration/field.ts';
import { workOut } from '../declaration/outcome.ts';
import { type RowsField, splitRows } from '../declaration/rows-field.ts';
import { Decimal } from '../finance/decimal.ts';
import type { Format } from '../numbers/format.ts';
import { drawFrom } from '../practice/draw.ts';
import type { Question } from '../practice/question.ts';
import type { NumberResult } from '../worked/worked.ts';

export interface OwnQuestion {
  calculator: string;
  inputs: Inputs;
  result: string;
  /** `[principal]` stands for that input. Sums that are named so are varied for each pupil. */
  text: string;
}

export const MOST_WORDS = 600;
const NAMED = /\[(\w+)\]/g;
const TRIES = 8;

export const writeOwn = ({ calculator, result, text, inputs }: OwnQuestion): string =>
  JSON.stringify([calculator, result, text, String(new URLSearchParams(inputs))]);

export function readOwn(link: string): OwnQuestion | undefined {
  try {
    const [calculator, result, text, inputs] = JSON.parse(link) as string[];
    if (
      typeof calculator !== 'string' ||
      typeof result !== 'string' ||
      typeof text !== 'string' ||
      typeof inputs !== 'string'
    )
      return undefined;
    return {
      calculator,
      result,
      text: text.slice(0, MOST_WORDS),
      inputs: Object.fromEntries(new URLSearchParams(inputs)),
    };
  } catch {
    return undefined;
  }
}

/** The results that can be asked for, or why there are none. */
export function askable(declaration: Declaration, inputs: Inputs, format: Format): NumberResult[] | string {
  const { worked, problem, missing, fields } = workOut(declaration, withFallbacks(declaration, inputs), {
    format,
  });
  if (missing)
    return 'Price data change from month to month, so they cannot be set as homework. Choose “your own index” in the calculator.';
  if (!worked) return problem ?? Object.values(fields).find(({ error }) => error)?.error ?? '';
  const numbers = worked.results.flatMap((result) => ('value' in result && !result.text ? result : []));
  return numbers.length ? numbers : 'This has no one number for an answer. Choose another calculation.';
}

/** "$4,000 at 0; −$200 at 1 (how many times: 12)". */
function rowsText({ columns, lead }: RowsField, link: string, format: Format): string {
  const rowText = (row: Inputs): string => {
    const cell = (name: string): string => {
      const column = columns[name];
      return column ? inputText(column, row[name] ?? '', row, format) : '';
    };
    const more = Object.entries(columns).flatMap(([name, { label }]) =>
      row[name] && !lead.includes(name) ? `${current(label, row).toLowerCase()}: ${cell(name)}` : [],
    );
    return lead.map(cell).filter(Boolean).join(' at ') + (more.length ? ` (${more.join(', ')})` : '');
  };
  return splitRows(link, lead).map(rowText).join('; ');
}

function inputText(field: Field, link: string, inputs: Inputs, format: Format): string {
  const choice = field.choices?.find(({ value }) => value === link)?.label;
  if (choice) return choice.replace(/ \(\d+\)$/, '').toLowerCase();
  if (field.control === 'rows') return rowsText(field as RowsField, link, format);
  if (!link || !Number.isFinite(Number(link))) return field.toTyped(link, { format, inputs });
  return field.kind === 'money'
    ? format.sum(link)
    : field.kind === 'rate'
      ? format.rate(new Decimal(link).div(100))
      : format.number(link);
}

/** Plain words to start from, naming every input that is set. */
export function firstWording(
  declaration: Declaration,
  inputs: Inputs,
  { label }: NumberResult,
  format: Format,
): string {
  const given = fieldsInUse(declaration, inputs).filter(
    ([name, field]) =>
      inputs[name] && !['solve', 'unit', 'scale'].includes(name) && !goesWithoutSaying(field, inputs[name]),
  );
  const unitOf = ({ kind, affixes }: Field, name: string): string =>
    kind === 'time' ? ` ${affixes?.({ format, inputs }, inputs[name]).after ?? ''}`.trimEnd() : '';
  return `${given.map(([name, field]) => `${current(field.label, inputs)}: [${name}]${unitOf(field, name)}.`).join(' ')} Find the ${label.replace(/^(The )?(.)(?![A-Z/])/, (_, __, first: string) => first.toLowerCase())}.`;
}

/** The words in square brackets that name no input. */
export function unknownIn({ text }: OwnQuestion, { fields }: Declaration): string[] {
  return [...text.matchAll(NAMED)].flatMap(([whole, name = '']) =>
    Object.hasOwn(fields, name) || /^\d+$/.test(name) ? [] : whole,
  );
}

/** The sums that a wording names, which are the ones that can differ between pupils. */
export function variedIn({ text, inputs }: OwnQuestion, { fields }: Declaration): string[] {
  return [...text.matchAll(NAMED)].flatMap(([, name = '']) =>
    Object.hasOwn(fields, name) && fields[name]?.kind === 'money' && Number(inputs[name]) ? name : [],
  );
}

/** One pupil's question, or why there is none. Links that are out rest on what this draws: never change it. */
export function ownQuestion(
  own: OwnQuestion,
  declaration: Declaration,
  stream: string,
  format: Format,
): Question | string {
  if (!own.text.trim()) return 'One of the teacher’s own questions has no words. Write some, or remove it.';
  const given = withFallbacks(declaration, own.inputs);
  const draw = drawFrom(stream);
  const varied = [...new Set(variedIn(own, declaration))].sort();
  const scaled = (name: string): [string, string] => {
    const sum = new Decimal(given[name] ?? 0).times(draw.between(80, 120)).div(100);
    return [name, sum.toSignificantDigits(3).toDecimalPlaces(2).toFixed()];
  };
  function asked(inputs: Inputs): Question | string {
    const results = askable(declaration, inputs, format);
    if (typeof results === 'string') return results;
    const { kind, unit } = results.find(({ name }) => name === own.result) ?? {};
    if (!kind) return 'The result that this question asks for is missing.';
    const text = own.text.replace(NAMED, (whole, name: string) => {
      const field = Object.hasOwn(declaration.fields, name) && declaration.fields[name];
      return field ? inputText(field, inputs[name] ?? '', inputs, format) : whole;
    });
    const decimals = kind === 'factor' ? 4 : kind === 'count' ? 0 : 2;
    return {
      topic: '',
      kind: 'own',
      text,
      calculator: own.calculator,
      inputs,
      result: own.result,
      answers: kind,
      unit,
      decimals,
      hint: '',
      slips: () => [],
    };
  }

  for (let tried = 0; tried < TRIES; tried += 1) {
    const question = asked({ ...given, ...Object.fromEntries(varied.map(scaled)) });
    if (typeof question !== 'string') return question;
  }
  // Where no variation has an answer, the pupil gets the teacher's own numbers.
  return asked(given);
}

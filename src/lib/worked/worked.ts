import { type Format, writtenValue } from '../numbers/format.ts';
import type { Quantity } from '../numbers/quantity.ts';
import { plural } from '../numbers/words.ts';
import type { Chart, Point } from './chart.ts';
import type { Spreadsheet } from './spreadsheet.ts';
import type { Table } from './table.ts';
import type { Tone } from './tone.ts';
import type { Step } from './working.ts';

interface Named {
  /** The name of its `<output>`, and its name in `ask`. */
  name: string;
  label: string;
  /** Stands in for a label that quotes the inputs, while there is no answer to them. */
  idleLabel?: string;
  tone?: Tone;
}

export interface NumberResult extends Named, Quantity {
  decimals?: number;
  /** Follows a time or a count, in the singular: "year". */
  unit?: string;
  /** Shown in place of the number, where one number does not tell it all: "20% or 30%". */
  text?: string;
}

export interface TextResult extends Named {
  text: string;
}

export type Result = NumberResult | TextResult;

/** A remark under the answer, with an optional way on to a calculator. */
export interface Note {
  text: string;
  link?: { label: string; calculator: string; inputs: Readonly<Record<string, string>> };
}

/** The line that stands for a result when scenarios are compared, with the labels of its axes. */
export interface Path {
  x: string;
  y: string;
  kind: 'money' | 'factor';
  points: readonly Point[];
}

/** Everything that a calculator has to say. The costly parts are functions, so the answer never waits for them. */
export interface Worked {
  /** The first is the answer. */
  results: readonly [Result, ...Result[]];
  /** The answer in one plain sentence that names its conventions. */
  sentence: string;
  notes?: readonly Note[];
  steps(): readonly Step[];
  chart?(): Chart;
  /** Stands under the first, where that cannot tell it all. */
  secondChart?(): Chart;
  /** The reader switches between them, where there are several. */
  tables?(): readonly Table[];
  /** Left out where no one formula gives the answer. */
  spreadsheet?: Spreadsheet;
  path?(): Path;
}

export function resultText(result: Result, format: Format): string {
  if (!('value' in result)) return result.text;
  const unit = result.unit ? ` ${plural(result.unit, result.value)}` : '';
  return result.text ?? format.quantity(result, result.decimals) + unit;
}

/** Powers and differences cost a spreadsheet the last few of its 15 digits. */
const SURE_DIGITS = 12;

/** What a reader should know before trusting the spreadsheet formula. */
export function formulaNotes({ results: [answer], spreadsheet }: Worked, format: Format): string[] {
  if (!spreadsheet || !('value' in answer)) return [];
  if (!Number.isFinite(answer.value.toNumber())) return ['This answer is too large for a spreadsheet.'];
  const digits = writtenValue(answer).e + 1 + (answer.decimals ?? format.decimalsFor(answer));
  return [
    spreadsheet.note,
    answer.kind === 'rate' && 'It gives a decimal: format the cell as a percentage.',
    digits > SURE_DIGITS && 'A spreadsheet keeps only 15 digits, so it may not match an answer this long.',
  ].flatMap((note) => note || []);
}

/** Those of some remarks that apply. */
export function notesOf(remarks: readonly (string | false | undefined)[]): Note[] {
  return remarks.flatMap((text) => (text ? { text } : []));
}

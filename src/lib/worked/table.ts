import type { Decimal } from '../finance/decimal.ts';
import type { Kind } from '../numbers/quantity.ts';
import { plural } from '../numbers/words.ts';
import type { Tone } from './tone.ts';

const MAX_TABLE_ROWS = 50_000;

export interface Column {
  label: string;
  /** Left out, the column holds words. */
  kind?: Kind;
  decimals?: number;
  tone?: Tone;
}

export type Cell = Decimal | number | string | undefined;

/** Rows are made on demand, so a long table costs what a short one does. The first column heads each row. */
export interface Table {
  /** Also tells apart a calculator's tables: "Year by year". */
  caption: string;
  columns: readonly Column[];
  length: number;
  row(index: number): readonly Cell[];
  note?: string;
  /** Rows on a page: 12 if left out. */
  pageSize?: number;
}

export interface Stops {
  length: number;
  /** The periods gone by at a row, from 0 up to the end, which may be a fraction. */
  at(index: number): Decimal | number;
  step: number;
}

/** Whole periods from 0 to `end`, in steps wide enough to make at most `most` stops. */
export function stops(end: Decimal, most: number = MAX_TABLE_ROWS): Stops {
  const span = end.ceil().toNumber();
  const scale = 10 ** Math.max(0, Math.floor(Math.log10(span / (most - 1))));
  const step = scale * ([1, 2, 5].find((size) => span <= size * scale * (most - 1)) ?? 10);
  const length = Math.ceil(span / step) + 1;
  return { length, step, at: (index) => (index < length - 1 ? index * step : end) };
}

/** What a table says when it steps by more than one period. */
export function steppingNote({ step }: Stops, unit: string): string | undefined {
  if (step === 1) return undefined;
  const [rows, size] = [MAX_TABLE_ROWS, step].map((count) => count.toLocaleString('en-US'));
  return `A table holds at most ${rows} rows, so this one steps by ${size} ${plural(unit)}.`;
}

/** A table whose rows are already made. */
export function listedRows(rows: readonly (readonly Cell[])[]): Pick<Table, 'length' | 'row'> {
  return { length: rows.length, row: (index) => rows[index] ?? [] };
}

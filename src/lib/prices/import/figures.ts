import { Decimal } from '../../finance/decimal.ts';
import { isAmbiguous, withoutSeparators } from '../../numbers/separators.ts';
import { periodInWords } from '../period.ts';
import { Refusal } from './refusal.ts';
import { publishedDecimals, type Source } from './sources.ts';

export interface FigureCell {
  readonly row: number;
  readonly period: string;
  readonly text: string;
}

type DecimalMark = '.' | ',';

const NO_FIGURE = /^(|[-–—]|\.{1,3}|#?n\/?a|null|nan)$/i;

/** The decimal mark of a whole file, from the figures that can be read only one way. */
export function decimalMark(cells: readonly FigureCell[]): DecimalMark {
  const marks = cells
    .filter(({ text }) => !isAmbiguous(text.replace(/^[-−–+]/, '')))
    .flatMap(({ text }) => /([.,])\d[^.,]*$/.exec(text)?.[1] ?? []);
  // With no such figure, the mark in use is the decimal one: no publisher gives only whole thousands.
  if (marks.length === 0) return cells.some(({ text }) => /\d,\d/.test(text)) ? ',' : '.';
  return marks.filter((mark) => mark === ',').length * 2 > marks.length ? ',' : '.';
}

/** The figures of one series by period, spelled as the publisher spells them. */
export function readFigures(
  source: Source,
  cells: readonly FigureCell[],
  mark = decimalMark(cells),
): Map<string, string> {
  const figures = new Map<string, string>();
  for (const cell of cells.filter(({ text }) => !NO_FIGURE.test(text))) {
    const figure = source.kind === 'index' ? readIndex(source, cell, mark) : readNumber(cell, mark);
    const earlier = figures.get(cell.period);
    if (earlier && !new Decimal(earlier).eq(figure)) {
      throw new Refusal(
        `Row ${cell.row} gives ${periodInWords(cell.period)} again, as ${figure} after ${earlier}. Remove the wrong one.`,
      );
    }
    figures.set(cell.period, earlier ?? figure);
  }
  return figures;
}

function readIndex(source: Source, cell: FigureCell, mark: DecimalMark): string {
  if (cell.text.endsWith('%'))
    throw new Refusal(`Row ${cell.row} has "${cell.text}", a percentage where an index is expected.`);
  // A spreadsheet holds 15 digits; any more are binary noise.
  const index = new Decimal(readNumber(cell, mark)).toSignificantDigits(15);
  return index.toFixed(Math.max(index.decimalPlaces(), publishedDecimals(source, cell.period)));
}

function readNumber({ row, period, text }: FigureCell, mark: DecimalMark): string {
  const [, sign = '', digits = '', exponent = ''] =
    /^([-−–+]?)([\d.,'’\s]*\d)(e[-+]?\d{1,2})?$/i.exec(text) ?? [];
  // A typed number may use either mark. A file has one, which stands last and only once.
  const marks = digits.replace(/[^.,]/g, '');
  const plain = (!marks || marks.indexOf(mark) === marks.length - 1) && withoutSeparators(digits);
  if (!plain || !/^\d{1,9}(\.\d{1,30})?$/.test(plain)) {
    throw new Refusal(
      `Row ${row} has "${text}" for ${periodInWords(period)}, which is not a plain number with a decimal ${mark === '.' ? 'point' : 'comma'} like the rest of the file. Mend it, or import the download as it came.`,
    );
  }
  return `${sign && sign !== '+' ? '-' : ''}${plain}${exponent}`;
}

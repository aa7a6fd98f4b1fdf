import { monthNumber } from '../../finance/dates.ts';
import { checkStatedBase } from './base.ts';
import { monthPeriod, readYear } from './dates.ts';
import { readFigures, type FigureCell } from './figures.ts';
import { Refusal } from './refusal.ts';
import { findGrid, labelled, skipNote, type Row } from './sheet.ts';
import { US_CPI, type Release } from './sources.ts';

const WANTED = `The site uses ${US_CPI.seriesId}: CPI-U, all items, not seasonally adjusted.`;

/** The BLS table: a row for each year and a column for each month. */
export function readBlsTable(rows: readonly Row[]): Release | undefined {
  const grid =
    findGrid(rows, 'year', 'jan') ?? findGrid(rows, 'year', 'january') ?? findGrid(rows, 'year', 'annual');
  if (!grid) return undefined;
  const id = labelled(rows, 'Series Id');
  if (!id)
    throw new Refusal(`It has no "Series Id" row above the table, so it could be any series. ${WANTED}`);
  if (id.toUpperCase() !== US_CPI.seriesId) throw new Refusal(`It is BLS series ${id}. ${WANTED}`);
  const change = rows.find(({ cells }) => /month (percent|net) change/i.test(cells[0] ?? ''));
  if (change)
    throw new Refusal(`It holds "${change.cells[0]}", not the index. Download "Original Data Value".`);
  checkStatedBase(US_CPI, labelled(rows, 'Base Period'));
  const unknown = grid.columns.find(
    (column) => column && !monthNumber(column) && !/^(year|annual.*|half[12])$/.test(column),
  );
  const months = grid.columns.filter(monthNumber).length;
  if (unknown && months < 12)
    throw new Refusal(`The column "${unknown}" is not a month. Head the months Jan to Dec.`);

  const cells = grid.body.flatMap((row): FigureCell[] => {
    const year = readYear(grid.cell(row, 'year'));
    if (!year) return skipNote(row, 'a year', grid.cell(row, 'year'));
    return grid.columns.flatMap((column) => {
      const month = monthNumber(column);
      if (!month && !column.startsWith('annual')) return [];
      return {
        row: row.number,
        period: month ? monthPeriod(year, month) : year,
        text: withoutFootnote(grid.cell(row, column)),
      };
    });
  });
  return { source: US_CPI, figures: readFigures(US_CPI, cells) };
}

/** The BLS flat file: a row for each figure, with many series mixed. Period M13 is the annual average. */
export function readBlsFlatFile(rows: readonly Row[]): Release | undefined {
  const grid = findGrid(rows, 'seriesid', 'year', 'period', 'value');
  if (!grid) return undefined;
  const ours = grid.body.filter((row) => grid.cell(row, 'seriesid').toUpperCase() === US_CPI.seriesId);
  // A garbled id would pass for another series, and its figure would be dropped unseen.
  const nameless = grid.body.find(
    (row) => !/^[A-Z\d]+$/i.test(grid.cell(row, 'seriesid')) && grid.cell(row, 'value'),
  );
  if (nameless) throw new Refusal(`Row ${nameless.number} has no series id that can be read. ${WANTED}`);
  const [first] = grid.body;
  if (first && ours.length === 0)
    throw new Refusal(`It holds only other BLS series, such as ${grid.cell(first, 'seriesid')}. ${WANTED}`);
  checkStatedBase(US_CPI, labelled(rows, 'Base Period'));

  const cells = ours.flatMap((row): FigureCell[] => {
    const year = readYear(grid.cell(row, 'year'));
    const code = grid.cell(row, 'period').toUpperCase();
    if (/^S0[123]$/.test(code)) return [];
    if (!year || !/^M(0[1-9]|1[0-3])$/.test(code)) {
      throw new Refusal(
        `Row ${row.number} has "${grid.cell(row, 'year')} ${code}" where a year and a period from M01 to M13 are expected.`,
      );
    }
    if (/^\d+$/.test(grid.cell(row, 'value')) && /^\d{3}$/.test(grid.cell(row, 'footnotecodes'))) {
      throw new Refusal(
        `In row ${row.number} a decimal comma has split the figure. Save it with decimal points.`,
      );
    }
    return [
      {
        row: row.number,
        period: code === 'M13' ? year : `${year}-${code.slice(1)}`,
        text: withoutFootnote(grid.cell(row, 'value')),
      },
    ];
  });
  return { source: US_CPI, figures: readFigures(US_CPI, cells) };
}

/** A footnote mark may follow a figure or a dash: "-(X)". */
function withoutFootnote(text: string): string {
  return text.replace(/\s*\([A-Z\d]\)$/, '');
}

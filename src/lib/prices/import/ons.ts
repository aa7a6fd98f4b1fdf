import { monthNumber } from '../../finance/dates.ts';
import { checkStatedBase } from './base.ts';
import { monthPeriod, readReleaseDate, readYear } from './dates.ts';
import { readFigures, type FigureCell } from './figures.ts';
import { Refusal } from './refusal.ts';
import { checkWidth, labelKey, labelled, skipNote, type Row } from './sheet.ts';
import { ONS_SOURCES, type Release } from './sources.ts';

const LABELS = [
  'title',
  'cdid',
  'sourcedatasetid',
  'preunit',
  'unit',
  'releasedate',
  'nextrelease',
  'importantnotes',
];

/** An ONS time series: labelled rows, then years, quarters and months in one column. */
export function readOns(rows: readonly Row[]): Release | undefined {
  const id = labelled(rows, 'CDID');
  if (id === undefined) return undefined;
  const unit = labelled(rows, 'Unit') ?? '';
  const percent = /%|per ?cent/i.test(unit);
  // A percent series can have "2015=100" in its title too, so only the id tells which series this is.
  const source = ONS_SOURCES.find(({ seriesId }) => seriesId === id.toUpperCase());
  if (!source || percent) {
    const name = id.length > 20 ? 'a whole ONS data set' : `ONS series ${id}`;
    throw new Refusal(
      `It is ${name}${percent ? ', in percent, not an index' : ''}. Download the index D7BT (CPI) or CDKO (RPI).`,
    );
  }
  checkStatedBase(source, labelled(rows, 'Title'));
  checkStatedBase(source, unit);

  const cells = rows.flatMap((row): FigureCell[] => {
    const [date = '', text = ''] = row.cells;
    if (LABELS.includes(labelKey(date)) || /^\d{4}\s*Q[1-4]$/i.test(date)) return [];
    const period = readYear(date) ?? readMonth(date);
    if (!period) return skipNote(row, 'a date such as "2000" or "2000 JAN"', date);
    checkWidth(row, 2);
    return [{ row: row.number, period, text }];
  });
  const released = readReleaseDate(labelled(rows, 'Release date'), 'Release date');
  return { source, released, figures: readFigures(source, cells) };
}

/** "2000 JAN", or a spreadsheet's form of it that keeps the century: "Jan 2000", "2000-01-01". */
function readMonth(date: string): string | undefined {
  const iso = /^(\d{4}-(?:0[1-9]|1[0-2]))(?:-01)?$/.exec(date)?.[1];
  const [, year, word = ''] =
    /^(\d{4})[\s-]+([a-z]+)$/i.exec(date.replace(/^([a-z]+)[\s-]+(\d{4})$/i, '$2 $1')) ?? [];
  return iso ?? (year && monthNumber(word) ? monthPeriod(year, monthNumber(word)) : undefined);
}

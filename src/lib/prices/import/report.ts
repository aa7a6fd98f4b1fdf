import { spanName } from '../coverage.ts';
import { periodInWords, periodText } from '../period.ts';
import type { Change } from './merge.ts';
import { countsOf } from './table.ts';

/** A line for each table that a file adds to, and one for each figure that differs. */
export function describeChanges(changes: readonly Change[]): string[] {
  const lines = changes.flatMap(({ table, added, revised, kept }) => {
    const title = `${table.id} (${table.name}):`;
    return [
      ...(added.length > 0 ? [`${title} added ${added.length}: ${spans(added)}`] : []),
      ...revised.map(
        ({ period, inTable, inFile }) =>
          `${title} revised ${periodInWords(period)} from ${inTable} to ${inFile}`,
      ),
      ...kept.map(
        ({ period, inTable, inFile }) =>
          `${title} kept ${inTable} for ${periodInWords(period)}; this older file has ${inFile}`,
      ),
    ];
  });
  const total = (part: 'added' | 'revised'): number =>
    changes.reduce((sum, change) => sum + change[part].length, 0);
  return [...lines, `${total('added')} added and ${total('revised')} revised, in ${changes.length} series.`];
}

function spans(periods: readonly string[]): string {
  return [false, true]
    .flatMap((monthly) => {
      const counts = countsOf(periods, monthly);
      const firsts = counts.filter((count, place) => counts[place - 1] !== count - 1);
      const lasts = counts.filter((count, place) => counts[place + 1] !== count + 1);
      const text = (count: number): string => periodText({ monthly, count });
      return firsts.map((first, place) =>
        spanName({ first: text(first), last: text(lasts[place] ?? first) }),
      );
    })
    .join(', ');
}

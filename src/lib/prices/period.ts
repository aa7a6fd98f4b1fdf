import { MONTH_NAMES } from '../finance/dates.ts';

/** A year or a month. `count` is the year, or the months since January of year 0, so that periods subtract. */
export interface Period {
  readonly monthly: boolean;
  readonly count: number;
}

/** Reads `2000` or `2000-01`; anything else is `undefined`. */
export function parsePeriod(text: string): Period | undefined {
  const [, year, month] = /^(\d{4})(?:-(0[1-9]|1[0-2]))?$/.exec(text) ?? [];
  if (!year) return undefined;
  return { monthly: Boolean(month), count: month ? Number(year) * 12 + Number(month) - 1 : Number(year) };
}

/** `2000` or `2000-01`. */
export function periodText({ monthly, count }: Period): string {
  const year = String(monthly ? Math.floor(count / 12) : count).padStart(4, '0');
  return monthly ? `${year}-${String((count % 12) + 1).padStart(2, '0')}` : year;
}

/** `2000-01` in words, "January 2000". A year stays as it is. */
export function periodInWords(text: string): string {
  const month = MONTH_NAMES[Number(text.slice(5)) - 1];
  return month ? `${month} ${text.slice(0, 4)}` : text;
}

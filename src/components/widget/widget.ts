import type { Declaration } from '../../lib/declaration/declaration.ts';
import type { Inputs } from '../../lib/declaration/field.ts';
import type { Setup } from '../../lib/links/setup.ts';
import { BUILT_CURRENCY, findCurrency, signOnly } from '../../lib/numbers/currencies.ts';
import { createFormat, type Format } from '../../lib/numbers/format.ts';
import { BUILT_LOCALE, isLocale } from '../../lib/numbers/locale.ts';

/** How one declaration stands on one page, as a calculator or an explorable. It travels in the page as JSON. */
export interface Widget {
  of: string;
  /** Given in a lesson, where it prefixes the link parameters. */
  id?: string;
  look: 'page' | 'embed' | 'lesson' | 'sentence';
  inputs: Inputs;
  currency?: string;
  /** The fields that a reader can change here: all, if left out. */
  changeable?: readonly string[];
  /** The id of the prediction or explorable whose guess it draws. */
  guess?: string;
  /** Whether it has a page of its own under /calculators/. */
  listed: boolean;
}

/** How a reader writes money where a link does not say. */
export interface Habits {
  locale: string;
  currency: string;
}

export const BUILT_HABITS: Habits = { locale: BUILT_LOCALE, currency: BUILT_CURRENCY };

export function prefixOf({ id }: Widget): string {
  return id ? `${id}.` : '';
}

export function standsAlone({ look }: Pick<Widget, 'look'>): boolean {
  return look === 'page' || look === 'embed';
}

/**
 * A currency or locale that a link got wrong is reported, and the usual one stands in. Among prose, numbers are
 * written as the prose writes them, and only the reader's currency sign is taken.
 */
export function formatFor(
  declaration: Declaration,
  { currency = '', locale = '', inputs }: Setup,
  habits = BUILT_HABITS,
  amongProse = false,
): Format {
  const own = findCurrency(currency)?.code ?? declaration.currency?.(inputs);
  return createFormat(
    locale && isLocale(locale) ? locale : amongProse ? BUILT_LOCALE : habits.locale,
    own ?? (amongProse ? signOnly(habits.currency) : habits.currency),
  );
}

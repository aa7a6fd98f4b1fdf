import type { Declaration } from '../../lib/declaration/declaration.ts';
import { ownsParameter, type Setup, writeSetup } from '../../lib/links/setup.ts';
import { BUILT_CURRENCY } from '../../lib/numbers/currencies.ts';
import { pageCurrency } from '../currency/page-currency.ts';
import { paramsWith } from './address.ts';
import { prefixOf, type Widget } from './widget.ts';

// A link that sets inputs never takes its reader's currency, so each of these spells out the one on show.

/** The parameters that open a setup on a page of its own. */
export function ownParams(declaration: Declaration, setup: Setup): URLSearchParams {
  const followsPage = !declaration.currency?.(setup.inputs) && pageCurrency() !== BUILT_CURRENCY;
  return writeSetup(declaration, {
    ...setup,
    currency: setup.currency ?? (followsPage ? pageCurrency() : undefined),
  });
}

/** This page's parameters, with a widget's replaced by those of `setup`, or dropped where there is none. */
export function pageParams(declaration: Declaration, widget: Widget, setup?: Setup): URLSearchParams {
  const prefix = prefixOf(widget);
  const own = setup && (prefix ? writeSetup(declaration, setup, prefix) : ownParams(declaration, setup));
  const params = paramsWith((key) => ownsParameter(declaration, prefix, key), own ?? new URLSearchParams());
  if (prefix && own && pageCurrency() !== BUILT_CURRENCY) params.set('currency', pageCurrency());
  return params;
}

import type { Choice } from '../../lib/declaration/field.ts';
import { CURRENCIES } from '../../lib/numbers/currencies.ts';

const FIRST = ['USD', 'EUR', 'GBP', 'INR', 'CAD', 'AUD', 'JPY'];

export function currencyChoices(): Choice[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const codes = new Set([...FIRST, ...CURRENCIES.map(({ code }) => code).sort()]);
  return [
    ...[...codes].map((code) => ({ value: code, label: `${code}, ${names.of(code)}` })),
    { value: 'none', label: 'None' },
  ];
}

import { optional } from '../../declaration/field.ts';
import { moneyField, plainField } from '../../declaration/number-fields.ts';
import { rateField } from '../../declaration/rate-field.ts';
import { rowsField } from '../../declaration/rows-field.ts';
import { MAX_PAYMENTS } from '../../finance/ledger.ts';
import { MAX_CHANGES } from '../../finance/loan/terms.ts';

export const changeRows = rowsField({
  label: 'Changes along the way',
  noun: 'change',
  fallback: '',
  lead: ['payment'],
  least: 0,
  most: MAX_CHANGES,
  next: (rows) => ({ payment: String((Number(rows.at(-1)?.payment) || 0) + 1) }),
  opensOptions: true,
  columns: {
    payment: plainField({ label: 'At payment number', whole: true, min: 1, max: MAX_PAYMENTS }),
    rate: optional(rateField({ label: 'New rate a year', yearly: true, more: true })),
    extra: optional(moneyField({ label: 'Extra from then on', more: true })),
    lump: optional(moneyField({ label: 'Extra, just once', more: true })),
  },
});

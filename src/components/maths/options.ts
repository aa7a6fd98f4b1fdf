import type { KatexOptions } from 'katex';

/** One set of options for lessons and calculators, so their mathematics looks alike and fails alike. */
export const KATEX_OPTIONS: KatexOptions = {
  throwOnError: true,
  strict: 'ignore',
  // Colours come from the site's classes, and data names the parts of a picture. No other HTML command is trusted.
  trust: ({ command }) => command === '\\htmlClass' || command === '\\htmlData',
  macros: {
    '\\principal': '\\htmlClass{tone-principal}{#1}',
    '\\deposits': '\\htmlClass{tone-deposits}{#1}',
    '\\rate': '\\htmlClass{tone-rate}{#1}',
    '\\periods': '\\htmlClass{tone-periods}{#1}',
    '\\interest': '\\htmlClass{tone-interest}{#1}',
    '\\onInterest': '\\htmlClass{tone-interest-on-interest}{#1}',
  },
};

/**
 * What a colour means, the same in prose, formulas, charts and tables.
 * `first` to `fifth` tell apart things with no meaning of their own, such as scenarios or countries.
 */
export type Tone =
  | 'principal'
  | 'deposits'
  | 'interest'
  | 'interest-on-interest'
  | 'rate'
  | 'periods'
  | 'total'
  | 'loss'
  | 'muted'
  | 'first'
  | 'second'
  | 'third'
  | 'fourth'
  | 'fifth';

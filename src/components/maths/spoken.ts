/** Innermost groups go first, so each pattern need only match a group with no other inside it. */
const READINGS: readonly (readonly [RegExp, string])[] = [
  [/\{,\}/g, ','],
  [/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, '($1) over ($2)'],
  [/\\sqrt\{([^{}]*)\}/g, 'the square root of ($1)'],
  [/\\sqrt\[(\w+)\]\{([^{}]*)\}/g, 'root $1 of ($2)'],
  [/\^(?:\{([^{}]*)\}|(\w))/g, ' to the power $1$2'],
  [/\\(?:text|mathrm|principal|deposits|rate|periods|interest|onInterest)\{([^{}]*)\}/g, '$1'],
];

const WORDS: Record<string, string> = {
  div: 'divided by',
  approx: 'is about',
  quad: '',
  left: '',
  right: '',
};

/** A short formula in words, for a button's name. A screen reader does not look inside a button for MathML. */
export function spoken(tex: string): string {
  const read = READINGS.reduce((text, [pattern, words]) => text.replace(pattern, words), tex);
  if (read !== tex) return spoken(read);
  return read
    .replace(/\\([a-z]+)/gi, (_, command: string) => ` ${WORDS[command] ?? command} `)
    .replace(/\\[,;!]|[\\{}]/g, '')
    .replace(/-/g, ' minus ')
    .replace(/\s+/g, ' ')
    .trim();
}

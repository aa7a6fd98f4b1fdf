// decimal.js hangs everything on one prototype, so a bundler cannot drop what is never called. This does, for pages only.
import type { Plugin } from 'vite';

/** Each by its short name, which is the last that decimal.js gives it. Nothing that is kept calls them. */
const UNUSED = [
  ...['sin', 'cos', 'tan'].flatMap((name) => [name, `${name}h`, `a${name}`, `a${name}h`]),
  ...['atan2', 'cbrt', 'hypot', 'random', 'sqrt', 'toBinary', 'toFraction', 'toHex', 'toNearest', 'toOctal'],
];

export interface Trimmed {
  code: string;
  /** Every name of every method that was taken out. */
  removed: string[];
}

export function trimDecimal(source: string): Trimmed {
  const removed: string[] = [];
  const drop = (definition: string, names: string): string => {
    const all = names.match(/(?<=\.)\w+/g) ?? [];
    if (!UNUSED.includes(all.at(-1) ?? '')) return definition;
    removed.push(...all);
    return '';
  };
  const code = source
    .replace(/^((?:P\.\w+ = )+)function [^]*?^};/gm, drop)
    .replace(/^ {2}(Decimal\.\w+) = \w+;/gm, drop)
    // Only trigonometry reads these 1,025 digits.
    .replace(/PI = '3\.\d+'/, "PI = '3'");
  return { code, removed };
}

export const trimmedDecimal: Plugin = {
  name: 'trimmed-decimal',
  applyToEnvironment: ({ name }) => name === 'client',
  transform: (source, id) => (id.endsWith('decimal.js/decimal.mjs') ? trimDecimal(source).code : undefined),
};

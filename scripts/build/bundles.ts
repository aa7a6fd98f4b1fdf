// Small files that travel together. Left alone, a page's script would come as forty round trips, and the bundler's
// own grouping by use adds 7 to 20 kB to a page. Nothing but size and speed depends on these lists.
import { globSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';

/** A bundle takes in whatever it imports that no earlier one has, so the most shared come first. */
const BUNDLES: Record<string, string[]> = {
  // What nearly every page needs
  core: [
    'node_modules/preact/{,hooks/,jsx-runtime/}dist/*',
    'node_modules/decimal.js/decimal.mjs',
    'src/lib/numbers/!(tex).ts',
    'src/lib/finance/{decimal,errors,arguments,compounding,growth,remembered}.ts',
    'src/lib/declaration/{declaration,field,outcome,rows-field}.ts',
    'src/lib/worked/{worked,working}.ts',
    'src/lib/calculators/common/words.ts',
    'src/components/common/{use-*,browser-locale}.ts',
    'src/components/widget/address.ts',
    'src/components/currency/{choices,page-currency}.ts',
    'src/components/site/href.ts',
    'src/lib/links/paths.ts',
  ],
  // What a calculator or an explorable adds, and a set of questions does without
  widget: [
    'src/lib/declaration/{choice-fields,number-fields,rate-field}.ts',
    'src/lib/worked/{table,spreadsheet}.ts',
    'src/lib/calculators/common/{steps,samples}.ts',
    'src/lib/links/setup.ts',
    'src/components/widget/{use-*,edits,links,mount-each,widget,Notices,Guarded}.{ts,tsx}',
  ],
  // Typing an answer: a worksheet needs the first, practice two, and a lesson all three
  asking: ['src/lib/practice/asking.ts'],
  marking: [
    'src/lib/practice/marking.ts',
    'src/components/progress/names.ts',
    'src/components/lesson/{AnswerBox,Marker}.tsx',
  ],
  answers: [
    'src/lib/practice/guess.ts',
    'src/components/lesson/{BlankLines,Prediction}.tsx',
    'src/components/common/GuessResult.tsx',
  ],
  // What nearly every explorable needs
  kit: [
    'src/lib/explorables/common/{explorable,formula,year-ends}.ts',
    'src/components/explorable/{Explorer,marks,axes,geometry,view}.{ts,tsx}',
  ],
  // A set of questions, on screen or on paper
  questions: [
    'src/lib/practice/{question,question-set,kinds,wanted,slips}.ts',
    'src/components/practice/{Wording,SetNotice,WorkedSolution}.tsx',
    'src/components/practice/use-set-link.ts',
  ],
  // Each of these brings along a chain of imports
  roots: ['src/lib/finance/roots.ts'],
  days: ['src/lib/finance/{dates,day-counts,calendar}.ts', 'src/lib/calculators/day-count/conventions.ts'],
  dates: ['src/lib/declaration/date-fields.ts', 'src/lib/prices/period.ts'],
  moving: ['src/lib/finance/timeline/value.ts'],
  rates: ['src/lib/finance/timeline/exact-rates.ts'],
  expression: ['src/lib/worked/expression.ts'],
  timeline: ['src/lib/calculators/timeline.ts'],
  copy: ['src/components/common/CopyField.tsx'],
  fields: ['src/components/calculator/{Fields,Answer}.tsx'],
  panel: ['src/components/calculator/layouts/panel.ts'],
};

function filesOf(pattern: string): string[] {
  const found = globSync(pattern);
  if (!found.length) throw new Error(`No file is ${pattern}. Correct it in scripts/build/bundles.ts.`);
  return found.map((file) => realpathSync(file));
}

export const bundles = Object.entries(BUNDLES).map(([name, patterns]) => {
  const files = new Set(patterns.flatMap(filesOf));
  // Vite's helper for lazy imports is no file, and every page needs it.
  const isHelper = (id: string): boolean => name === 'core' && id.includes('vite/preload-helper');
  return { name, test: (id: string): boolean => files.has(resolve(id)) || isHelper(id) };
});

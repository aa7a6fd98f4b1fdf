import { readFileSync } from 'node:fs';
import { type Declaration, withFallbacks } from '../../lib/declaration/declaration.ts';
import type { Inputs } from '../../lib/declaration/field.ts';
import { workOut } from '../../lib/declaration/outcome.ts';
import { plainSetup } from '../../lib/links/setup.ts';
import { findCurrency } from '../../lib/numbers/currencies.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { PriceSeries } from '../../lib/prices/series.ts';
import { printWorking } from '../../lib/worked/print-working.ts';
import type { Worked } from '../../lib/worked/worked.ts';
import { formatFor } from './widget.ts';

export const calculators = Object.values(
  import.meta.glob<Declaration>('../../lib/calculators/*.ts', { import: 'default', eager: true }),
);
export const explorables = Object.values(
  import.meta.glob<Declaration>('../../lib/explorables/*.ts', { import: 'default', eager: true }),
);

/** Inputs as an author writes them: as in a link, so rates are in percent. */
export type AuthoredInputs = Readonly<Record<string, string | number>>;

export interface BuiltExample {
  declaration: Declaration;
  inputs: Inputs;
  format: Format;
  worked: Worked;
}

/** Fails the build on a name that is not known, saying which are. */
export function expectNames(given: readonly string[], known: readonly string[], what: string): void {
  const wrong = given.find((name) => !known.includes(name));
  if (wrong !== undefined) throw new Error(`"${wrong}" is not ${what}. Use one of: ${known.join(', ')}.`);
}

export function readSeries(id: string): PriceSeries {
  return JSON.parse(readFileSync(`public/data/prices/${id}.json`, 'utf8')) as PriceSeries;
}

export function findDeclaration(id: string): Declaration {
  const all = [...calculators, ...explorables];
  const found = all.find((declaration) => declaration.id === id);
  if (found) return found;
  throw new Error(`"${id}" is not a calculator. Use one of: ${all.map((known) => known.id).join(', ')}.`);
}

/** Works out an author's inputs, or the calculator's example. Anything wrong with them fails the build. */
export function calculate(id: string, authored?: AuthoredInputs, currency?: string): BuiltExample {
  const declaration = findDeclaration(id);
  const given = Object.entries(authored ?? declaration.example).map(
    ([name, value]) => [name, String(value)] as const,
  );
  expectNames(
    given.map(([name]) => name),
    Object.keys(declaration.fields),
    `a field of ${id}`,
  );
  if (currency && !findCurrency(currency))
    throw new Error(`"${currency}" is not a currency. Use an ISO code or none.`);

  const inputs = withFallbacks(declaration, Object.fromEntries(given));
  const format = formatFor(declaration, plainSetup(inputs, currency));
  const { worked, problem, fields } = workOut(declaration, inputs, { format, findSeries: readSeries });
  if (worked) return { declaration, inputs, format, worked };
  const faults = Object.entries(fields).flatMap(([name, { error }]) => (error ? `${name}: ${error}` : []));
  throw new Error(`${id} has no answer for ${JSON.stringify(authored)}. ${problem ?? faults.join(' ')}`);
}

export function expectTrueWorking({ declaration, worked, format }: BuiltExample): void {
  const untrue = printWorking(worked.steps(), format).find(({ holds }) => !holds);
  if (untrue)
    throw new Error(`A line in the working of ${declaration.id} does not give its result: ${untrue.say}`);
}

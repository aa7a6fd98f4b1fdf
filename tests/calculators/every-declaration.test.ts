import fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { calculators } from '../../src/components/widget/at-build.ts';
import { drawChart } from '../../src/components/chart/draw.ts';
import { workingHtml } from '../../src/components/maths/render.ts';
import { writeSetup } from '../../src/lib/links/setup.ts';
import { printWorking } from '../../src/lib/worked/print-working.ts';
import { open } from '../support/calculate.ts';
import { EXTREME, queries, USUAL } from '../support/queries.ts';
import { casesOf } from '../support/sample.ts';

function everythingSaid({ worked, format, shown }) {
  const tables = (worked.tables?.() ?? []).map((table) =>
    [table.note, table.row(0), table.row(table.length - 1)].join(),
  );
  const notes = worked.notes?.map(({ text }) => text) ?? [];
  const rest = [
    worked.sentence,
    worked.spreadsheet?.formula,
    worked.chart?.().summary,
    workingHtml(worked.steps(), format),
  ];
  return [...Object.values(shown), ...notes, ...tables, ...rest].join('\n');
}

function expectSound(declaration, query) {
  const opened = open(declaration, query);
  const { worked, format, problem, errors } = opened;
  const said = worked ? everythingSaid(opened) : (problem ?? Object.values(errors).join());
  expect(said).toMatch(/\w/);
  expect(said.match(/.{0,80}(NaN|Infinity|undefined|\[object|−\$0\.00(?!\d)).{0,40}/)?.[0]).toBeUndefined();
  if (!worked) return;
  expect(printWorking(worked.steps(), format).filter(({ holds }) => !holds)).toEqual([]);
  expect(open(declaration, writeSetup(declaration, opened.setup)).shown).toEqual(opened.shown);
}

describe.each(calculators.map((declaration) => [declaration.id, declaration]))('%s', (_, declaration) => {
  test('answers its example, and draws it', () => {
    const { worked, format } = open(declaration);
    expect(worked.sentence).toMatch(/[.?]$/);
    expectSound(declaration, '');
    const { document } = parseHTML('<!doctype html><html><body></body></html>');
    const svg =
      worked.chart &&
      drawChart(worked.chart(), { width: 324, height: 280, fontSize: 12, format }, { document });
    expect(svg?.outerHTML ?? '').not.toContain('NaN');
  });

  test.each([
    ['usual inputs', [USUAL]],
    ['inputs at the limits', [USUAL, EXTREME]],
  ])('gives true working or a reason, for %s', (_, pools) => {
    const property = fc.property(queries(declaration, ...pools), (query) => expectSound(declaration, query));
    fc.assert(property, { numRuns: casesOf(40), endOnFailure: true });
  });

  test('names each field that a link spoils', () => {
    const { setup, fields } = open(declaration);
    for (const name of Object.keys(fields)) {
      const { worked, errors } = open(declaration, { ...setup.inputs, [name]: '<b>x' });
      expect([name, worked, errors[name]]).toEqual([name, undefined, expect.any(String)]);
    }
  });
});

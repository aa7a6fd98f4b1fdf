import fc from 'fast-check';
import { render } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { views } from '../../src/components/explorable/all-views.ts';
import { builtFormulas } from '../../src/components/explorable/built-formulas.ts';
import { explorables } from '../../src/components/widget/at-build.ts';
import { explore } from '../support/explore.ts';
import { casesOf, someOf } from '../support/sample.ts';

/** One side of an equation, worked in floats. Undefined where it has words, letters or a question mark. */
function evaluate(side) {
  const code = side
    .replace(/(?<=\d),(?=\d{3})/g, '')
    .replace(/\\t?frac\{((?:[^{}]|\{[^{}]*\})*)\}\{((?:[^{}]|\{[^{}]*\})*)\}/g, '(($1)/($2))')
    .replace(/\\ln ?([\d.]+)/g, '\\ln($1)')
    .replace(/([\d.]+)%/g, '($1/100)')
    .replace(/[×÷−{}^]/g, (sign) => ({ '×': '*', '÷': '/', '−': '-', '{': '(', '}': ')', '^': '**' })[sign]);
  if (!/\d/.test(code) || /[^\d\s.*/+()-]/.test(code.replaceAll('\\ln', ''))) return undefined;
  return new Function(`return ${code.replaceAll('\\ln', 'Math.log')}`)();
}

/** The pairs of sides in a line that are not as its sign says: equal for =, and close for ≈. */
function falsehoods(line) {
  const pieces = line.split(/([=≈])/);
  return pieces.flatMap((sign, index) => {
    const [left, right] = index % 2 ? [pieces[index - 1], pieces[index + 1]].map(evaluate) : [];
    if (left === undefined || right === undefined) return [];
    const places =
      /\.(\d+)\s*$/.exec(pieces[index + 1])?.[1].length ?? (pieces[index + 1].includes('%') ? 2 : 0);
    const slack =
      sign === '=' ? Math.abs(right) * 1e-12 + 1e-12 : Math.max(Math.abs(right) * 0.002, 10 ** -places);
    return Math.abs(left - right) <= slack ? [] : [`${line}: ${left} against ${right}`];
  });
}

function expectSound({ sentence, formula, drawn, faults, goal }) {
  const everything = [
    sentence,
    ...formula,
    goal?.text ?? '',
    render(drawn.picture),
    JSON.stringify(drawn.handles ?? []),
  ];
  expect(
    everything
      .join(' ')
      .match(/.{0,60}(NaN|Infinity|undefined|\[object|(?<![\d.])1 (years|tiles|deposits)).{0,20}/)?.[0],
  ).toBeUndefined();
  expect(formula.flatMap((line) => line.split(/[;:]/)).flatMap(falsehoods)).toEqual([]);
  expect(sentence).toMatch(/[.?]$/);
  expect(faults).toEqual({});
}

test('the check of formulas finds what is false', () => {
  expect(falsehoods('1,000 × 1.2^{3} = 1,728')).toEqual([]);
  expect(falsehoods('1,000 × 1.2^{5} = 2,488.3')).toHaveLength(1);
  expect(falsehoods('\\frac{\\ln 2}{\\ln 1.08} ≈ 9.5')).toHaveLength(1);
});

test('every model has a view', () => {
  expect(views.map(({ model }) => model.id)).toEqual(explorables.map(({ id }) => id));
});

describe.each(views.map(({ model }) => [model.id, model]))('%s', (id, model) => {
  test('says only what is true as printed, wherever its controls lead', () => {
    const moves = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 5, size: 'max' });
    const walk = fc.property(moves, (picks) => {
      let state = explore(id);
      for (const [control, stop] of picks) {
        const stops = state.moves[control % state.moves.length];
        state = explore(id, stops[stop % stops.length]);
        expectSound(state);
      }
    });
    expectSound(explore(id));
    fc.assert(walk, { numRuns: casesOf(30), endOnFailure: true });
  });

  test('takes every control to each end without complaint, from each end of the others', () => {
    const ends = ({ moves }) => moves.flatMap((stops) => [...new Set([stops[0], stops.at(-1)])]);
    for (const first of someOf(ends(explore(id))))
      for (const second of ends(explore(id, first))) expectSound(explore(id, second));
  });

  test('is true between its stops too, where a link can put it', () => {
    const { inputs } = explore(id);
    for (const [name, { slider, whole }] of Object.entries(model.fields)) {
      if (!Array.isArray(slider) || whole) continue;
      expectSound(explore(id, { ...inputs, [name]: (slider[0] + slider[2] * 1.375).toFixed(5) }));
    }
  });

  test('opens with a message whichever value a link spoils', () => {
    const usual = explore(id);
    for (const name of Object.keys(model.fields)) {
      const { faults, sentence } = explore(id, { ...usual.inputs, [name]: '<b>x' });
      expect(faults).toEqual({ [name]: expect.stringContaining('the link gives “<b>x”') });
      expect(sentence).toBe(usual.sentence);
    }
  });

  test('has formulas that typeset, with each slot in both the HTML and the MathML', () => {
    const slots = Object.values(model.formulas).join().split('\\slot').length - 1;
    const html = builtFormulas(model, { slots: {} });
    expect(html.match(/<span[^>]* data-slot/g)).toHaveLength(slots);
    expect(html.match(/<mtext[^>]* data-slot/g)).toHaveLength(slots);
  });
});

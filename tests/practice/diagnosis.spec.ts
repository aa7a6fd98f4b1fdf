// mistakes.json is model-written, by a model that saw the questions and none of the rules. Each row is a question, a slip and its answer.
import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { parseHTML } from 'linkedom';
import { mark } from '../../src/lib/practice/marking.ts';
import { questionsOf, solutionOf } from '../support/questions.ts';
import { SWEEP } from '../support/sample.ts';

/** Astro writes each prop as [type, value], where 1 is a list. */
function revived([type, value]) {
  if (type === 1) return value.map(revived);
  return value && typeof value === 'object'
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, revived(each)]))
    : value;
}

function keyOfCheck(lesson, id) {
  const { document } = parseHTML(readFileSync(`dist/guide/${lesson}/index.html`, 'utf8'));
  return revived(
    JSON.parse(document.querySelector(`[data-question="${id}"] astro-island`).getAttribute('props'))
      .answerKey,
  );
}

function marked(id, typed) {
  const [topic, place] = id.split(/[/#]/);
  if (id.includes('#')) return mark(keyOfCheck(topic, place), typed);
  return solutionOf(questionsOf({ topics: [topic], count: 3, seed: 'blind', v: 2 })[place]).mark(
    typed,
    'en-US',
  );
}

test(
  '95% of mistakes in practice and in lessons are named, and none is called right or rounding',
  SWEEP,
  () => {
    const mistakes = JSON.parse(readFileSync('tests/practice/mistakes.json', 'utf8')).map(
      ([id, slip, typed]) => ({ id, slip, ...marked(id, typed) }),
    );
    const named = mistakes.filter(
      ({ verdict, message }) => verdict === 'mistake' || /Check the sign/.test(message),
    );
    expect(named.length / mistakes.length).toBeGreaterThanOrEqual(0.95);
    expect(
      mistakes.filter(
        ({ slip, verdict, message }) =>
          verdict === 'right' || (verdict === 'close' && /round|Nearly/.test(message) && !/round/.test(slip)),
      ),
    ).toEqual([]);
  },
);

test('simple interest on three deposits is named, though it is within a dollar', () => {
  // 540 + 520 + 500, against 1,560.80.
  const question = {
    text: '',
    calculator: 'compound-interest',
    inputs: { deposit: 500, depositsPerYear: 1, rate: 4, years: 3 },
    result: 'amount',
    slips: () => [],
  };
  expect(solutionOf(question).mark('1560', 'en-US')).toEqual({
    verdict: 'mistake',
    message: expect.stringContaining('simple interest'),
  });
});

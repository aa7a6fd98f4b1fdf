import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findDeclaration } from '../../src/components/widget/at-build.ts';
import { Decimal } from '../../src/lib/finance/decimal.ts';
import { mark } from '../../src/lib/practice/marking.ts';
import { KINDS, LATEST_VERSION } from '../../src/lib/practice/kinds.ts';
import { wordingOf } from '../../src/lib/practice/question-set.ts';
import { partsOf } from '../../src/lib/practice/question.ts';
import { solve } from '../../src/lib/practice/solution.ts';
import { wantedBy } from '../../src/lib/practice/wanted.ts';
import { printWorking } from '../../src/lib/worked/print-working.ts';
import { open } from '../support/calculate.ts';
import { questionsOf, TOPICS } from '../support/questions.ts';
import { casesOf } from '../support/sample.ts';

const SEEDS = casesOf(60);

test('every lesson has at least three kinds of question', () => {
  const lessons = readdirSync('src/content/guide').map((file) => file.replace('.mdx', ''));
  const covered = Object.keys(TOPICS).filter((topic) => new Set(TOPICS[topic].map(({ id }) => id)).size >= 3);
  expect(covered.sort()).toEqual(lessons.sort());
});

test('the list of kinds matches the topics, and each topic has every level', () => {
  const ids = (kinds) =>
    Object.fromEntries(
      Object.entries(kinds).map(([topic, own]) => [topic, own.map((kind) => kind.id ?? kind[0]).sort()]),
    );
  expect(ids(KINDS)).toEqual(ids(TOPICS));
  for (const own of Object.values(KINDS)) expect(new Set(own.map(([, level]) => level)).size).toBe(3);
});

describe.each(Object.keys(TOPICS))('%s', (topic) => {
  const questions = Array.from({ length: SEEDS }, (_, seed) =>
    questionsOf({
      topics: [topic],
      count: TOPICS[topic].length,
      seed: String(seed),
      v: LATEST_VERSION,
      currency: 'USD',
    }),
  ).flat();

  test('each question has a sensible answer that is marked right, and mistakes that are named', () => {
    for (const question of questions.flatMap(partsOf)) {
      const { answer, key, format } = solve(question, findDeclaration(question.calculator), 'USD');
      const answerKey = key();
      const typed = (value) =>
        format.quantity({ kind: answerKey.kind, value: new Decimal(value) }, answerKey.decimals);
      expect(question.text).not.toMatch(/NaN|undefined|\d{7}/);
      expect(Math.abs(answerKey.value), question.text).toBeLessThan(1e7);
      expect(mark(answerKey, answer).verdict, `${question.text} ${answer}`).toBe('right');
      expect(answerKey.mistakes.length, question.text).toBeGreaterThan(0);
      // Past 10^21, a number is printed with too few digits to be that mistake.
      for (const { value, message } of answerKey.mistakes.filter(
        (mistake) => Math.abs(mistake.value) < 1e19,
      )) {
        expect(mark(answerKey, typed(value)), `${question.text} ${typed(value)}`).toEqual({
          verdict: 'mistake',
          message,
        });
      }
    }
  });

  test('its working is true, and its link gives the same answer', () => {
    for (const question of questions.slice(0, 12).flatMap(partsOf)) {
      const declaration = findDeclaration(question.calculator);
      const { steps, format, path, result } = solve(question, declaration, 'GBP');
      expect(printWorking(steps(), format).map(({ holds }) => holds)).toEqual(steps().map(() => true));
      const { results } = open(declaration, path.split('?')[1]).worked;
      const { value } = results.find(({ name }) => name === question.result);
      expect(String(question.roundsUp ? value.ceil() : value)).toBe(String(result.value));
      expect(wantedBy(question, 'GBP')).toMatchObject({
        kind: result.kind,
        unit: question.unit ?? result.unit,
      });
    }
  });

  test('its questions vary', () => {
    expect(new Set(questions.map(wordingOf)).size).toBeGreaterThan(questions.length * 0.7);
  });
});

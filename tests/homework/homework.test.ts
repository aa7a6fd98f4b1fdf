import { describe, expect, test } from 'vitest';
import card from '../../src/lib/calculators/credit-card.ts';
import savings from '../../src/lib/calculators/compound-interest.ts';
import { questionsFor, readAssignment, writeAssignment } from '../../src/lib/homework/assignment.ts';
import { classTable, inClassOrder, markPaper, tally } from '../../src/lib/homework/class-marks.ts';
import { findHandIns, writeHandIn } from '../../src/lib/homework/hand-in.ts';
import { firstWording, ownQuestion, unknownIn } from '../../src/lib/homework/own-question.ts';
import { createFormat } from '../../src/lib/numbers/format.ts';
import { readSetLink } from '../../src/lib/practice/set-link.ts';
import { csvLines } from '../../src/lib/worked/csv.ts';
import { open } from '../support/calculate.ts';
import { CALCULATORS, solutionOf, TOPICS } from '../support/questions.ts';

const OWN = {
  calculator: 'compound-factor',
  inputs: { principal: '1000', rate: '10', periods: '2' },
  result: 'amount',
  text: 'Grow [principal] at [rate] for [periods] years. [constructor]',
};
const link = readSetLink(new URLSearchParams('topics=compound-factor&kinds=amount&count=1&seed=7&v=3'), '');
const assignment = readAssignment(writeAssignment(link, 'Week 1', [OWN]));
const paperOf = (name) =>
  questionsFor(assignment, name, { catalogue: TOPICS, declarations: Object.values(CALCULATORS) });
const handIn = (name, answers, at = 1) => ({ query: assignment.query, name, answers, locale: 'en-US', at });

test('each pupil has their own numbers, whatever the capitals and spaces in their name', () => {
  const texts = (name) => paperOf(name).map(({ text }) => text);
  expect(texts('  PUPIL   one')).toEqual(texts('Pupil One'));
  const own = Array.from({ length: 20 }, (_, number) => paperOf(`Pupil ${number}`)[1]);
  expect(new Set(own.map(({ text }) => text)).size).toBeGreaterThan(10);
  for (const question of own) {
    const sum = Number(
      /^Grow \$([\d,]+) at 10% for 2 years\. \[constructor]$/.exec(question.text)[1].replace(',', ''),
    );
    expect(solutionOf(question).result.value.toNumber()).toBeCloseTo(sum * 1.21, 8);
  }
});

test('links that are out keep giving a pupil the same numbers', () => {
  expect(paperOf('Pupil One').map(({ text }) => text)).toMatchInlineSnapshot(`
    [
      "A painting worth $4,700 gains 3% in value every year. What is it worth 5 years later?",
      "Grow $1,030 at 10% for 2 years. [constructor]",
    ]
  `);
});

test.each(['', 'seed=1&v=3&own=%5B', 'seed=1&v=3&topics=none', 'seed=1&v=3&topics=decay,lo'])(
  '“%s” is not a homework',
  (query) => {
    expect(readAssignment(new URLSearchParams(query)).error).toMatch(/link/);
  },
);

describe('hand-ins', () => {
  const [one, two] = [handIn('Élève "un" <b>', ['1,2', '']), handIn('学生', ['3×4'])];
  const [first, second] = [one, two].map(writeHandIn);

  test('format 1 opens', () => {
    expect(findHandIns('CF1.WyJzZWVkPTEmdj0zIiwiQSIsWyIyIl0sImVuLUdCIiw1XQ.glr7j5').handIns).toEqual([
      { query: 'seed=1&v=3', name: 'A', answers: ['2'], locale: 'en-GB', at: 5 },
    ]);
  });

  test('are found in links, amid other words, and wrapped and quoted by mail', () => {
    const wrapped = second.replace(/(?<=^.{9,})(?<!\..{0,3}).{20}/g, '$&\r\n> ');
    expect(
      findHandIns(`Hello!\nhttps://example.org/teach/results/#${first}.Thanks\n> ${wrapped} bye`),
    ).toEqual({ handIns: [one, two], damaged: [] });
  });

  test.each([
    ['cut off', second.slice(0, -12)],
    ['changed', second.replace(/.(?=.{12}$)/, (letter) => (letter === 'A' ? 'B' : 'A'))],
  ])('one that is %s is reported with its name, and costs no other', (_, broken) => {
    const { handIns, damaged } = findHandIns(`x\n${broken}\n${first}`);
    expect([handIns, damaged]).toEqual([[one], [expect.stringMatching(/line 2, from 学生, is damaged/)]]);
  });

  test('the same one twice counts once, and a later try is numbered', () => {
    const order = inClassOrder([
      handIn('B', ['2'], 9),
      handIn('a', ['1']),
      handIn('b', ['1'], 3),
      handIn('a', ['1']),
    ]);
    expect(order.map(({ name, attempt }) => name + attempt)).toEqual(['a1', 'b1', 'B2']);
  });
});

test('marks come from the answers, the same slip is tallied across different numbers, and a name stays text in CSV', () => {
  const mistakes = new Map();
  const papers = ['=SUM(1)', 'B', 'C'].map((name) => {
    const questions = paperOf(name);
    const sum = Number(questions[1].inputs.principal);
    const parts = markPaper(
      questions,
      handIn(name, ['', name === 'C' ? `${sum}*1.1^2` : `${sum}*1.2`]),
      'USD',
      solutionOf,
    );
    if (!parts[1].right) tally(mistakes, name, parts[1]);
    return { name, at: 0, attempt: 1, parts, earned: Number(parts[1].right) };
  });
  expect(papers.map(({ parts }) => parts.map(({ right }) => right))).toEqual([
    [false, false],
    [false, false],
    [false, true],
  ]);
  expect([...mistakes.values()]).toEqual([
    { label: 'Q2', message: expect.stringContaining('simple interest'), names: ['=SUM(1)', 'B'] },
  ]);
  expect([...csvLines(classTable(papers), createFormat())][1]).toMatch(
    /^'=SUM\(1\),1,1970-01-01 00:00,0,0,0,,/,
  );
});

test('a timeline is put into words, and a name that is no input is pointed out', () => {
  const inputs = { flows: '4000@0;-200@1,count:3', rates: '6@0', at: '5' };
  const own = { calculator: 'timeline', inputs, result: 'value', text: '[flows]. [Rates] [2]' };
  const declaration = Object.values(CALCULATORS).find(({ id }) => id === 'timeline');
  expect(ownQuestion(own, declaration, 'x', createFormat('en-US', 'USD')).text).toBe(
    '$4,000 at 0; −$200 at 1 (how many times: 3). [Rates] [2]',
  );
  expect(unknownIn(own, declaration)).toEqual(['[Rates]']);
  expect(ownQuestion({ ...own, text: ' ' }, declaration, 'x', createFormat('en-US'))).toMatch(/no words/);
});

test('a first wording states every figure that the answer uses, and no idle option', () => {
  function wording(declaration, query) {
    const { setup, worked, format } = open(declaration, query);
    return firstWording(declaration, setup.inputs, worked.results[0], format);
  }
  expect(wording(card, 'balance=3000')).toMatch(/\[minimumPercent\].*\[minimumFloor\]/);
  expect(wording(savings, 'principal=100&years=1')).toContain('[years] year.');
  expect(wording(savings, 'principal=100&years=1')).not.toMatch(/timing|partPeriod/);
});

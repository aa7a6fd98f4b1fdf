// The slips that the shape of a formula invites. Each rule looks at one node, and says what might be written in its place.
import { type Formula, nodesOf, number, rewritten } from './formula.ts';
import type { Slipped } from './slipped.ts';

type Rule = (node: Formula) => (false | undefined | readonly [instead: number, message: string])[];

const isOne = (node?: Formula): boolean => node?.value === 1 && !node.operator;
const isRate = (node: Formula): boolean => nodesOf(node).some(({ kind }) => kind === 'rate');
const sides = ({ parts: [left = number(NaN), right = number(NaN)] }: Formula): [Formula, Formula] => [
  left,
  right,
];
const short = (value: number): string => String(Number(value.toPrecision(6)));

/** A rule for nodes of one operator, given the values of its two sides. */
const on =
  (operator: Formula['operator'], slips: (a: number, b: number, node: Formula) => ReturnType<Rule>): Rule =>
  (node) =>
    node.operator === operator ? slips(sides(node)[0].value, sides(node)[1].value, node) : [];

/** A rule for a multiplier raised to a number of periods, given the rate and that number. */
const onGrowth = (slips: (i: number, n: number) => ReturnType<Rule>): Rule =>
  on('^', (base, n, node) => (isRate(sides(node)[0]) && Math.abs(n) >= 1 ? slips(base - 1, n) : []));

const simpleGrowth = (i: number, n: number): number => (1 + i * Math.abs(n)) ** Math.sign(n);
const saved = (i: number, n: number): number => ((1 + i) ** n - 1) / i;

/** What else might stand for the sum of n payments of 1: at the last date, or else today. */
function series(i: number, n: number, today: boolean): ReturnType<Rule> {
  const right = today ? saved(i, n) / (1 + i) ** n : saved(i, n);
  return [
    [
      n,
      today
        ? 'That shares the total equally, or adds the payments as they are. Later ones are worth less today.'
        : 'That counts the payments as they are, and leaves out the interest that they earn.',
    ],
    [
      n * (1 + i) ** (today ? -n : n),
      'That moves every payment through the whole term. Each has its own date.',
    ],
    [right * (1 + i), 'That puts each payment one period sooner.'],
    [right / (1 + i), 'That puts each payment one period later.'],
    today
      ? [saved(i, n), 'That uses the payments’ future value. This needs their present value.']
      : [right / (1 + i) ** n, 'That uses the payments’ present value. This needs their future value.'],
    today
      ? [n / (1 + i * n), 'That charges simple interest on the whole sum for the whole time.']
      : [
          n * (1 + (i * (n - 1)) / 2),
          'That gives each payment simple interest. Its interest earns interest too.',
        ],
    [(1 + i) ** (today ? -n : n), 'That is for one payment alone.'],
    [
      n * (1 + i) ** (today ? -1 : 1),
      'That gives all the payments one period’s interest. Each has its own time.',
    ],
    !today && [
      n * (1 + i * n),
      'That gives every payment simple interest for the whole term. Each has its own date.',
    ],
    [right * i, 'That leaves out the division by the rate.'],
  ];
}

/** Commonest first, since the first to give a value names it. */
const RULES: Rule[] = [
  on('/', (_, i, node) => {
    const [top, bottom] = sides(node);
    const [power, one] = sides(top);
    return top.operator === '-' && power.operator === '^' && isOne(one) && isRate(bottom)
      ? series(i, sides(power)[1].value, false)
      : [];
  }),
  on('-', (_a, _b, node) => {
    const [one, power] = sides(node);
    const [i, n] = [sides(power)[0].value - 1, -sides(power)[1].value];
    return isOne(one) && power.operator === '^' && n > 0
      ? series(i, n, true).map((slip) => slip && [slip[0] * i, slip[1]])
      : [];
  }),
  onGrowth((i, n) => [
    [
      simpleGrowth(i, n),
      'That is simple interest: the same amount each time. Each period’s change is a share of the new total.',
    ],
    [
      ((1 + i) * Math.abs(n)) ** Math.sign(n),
      `That multiplies by ${short(Math.abs(n))}. A power means using the multiplier ${short(Math.abs(n))} times over.`,
    ],
    [(1 + i) ** (n - Math.sign(n)), 'That is one period short. Count the periods again.'],
    [(1 + i) ** (n + Math.sign(n)), 'That is one period too many. Count the periods again.'],
    [(1 + i) ** Math.sign(n), 'That uses the multiplier only once. It is needed for every period.'],
    [(1 + i) ** -n, 'That multiplies where it should divide, or divides where it should multiply.'],
    [
      (1 - i) ** -n,
      'That undoes a percentage by going the other way by the same percentage. To undo a multiplier, divide by it.',
    ],
    [
      (1 - i * n) ** -1,
      'That goes back by taking off the same percentage for every period. To undo a multiplier, divide by it.',
    ],
    [
      (1 + i) ** (2 * n),
      'That uses the multiplier twice as many times as it should. Count the periods again.',
    ],
    [
      (1 + i) ** (n / 2),
      'That uses the multiplier half as many times as it should. Count the periods again.',
    ],
    [1, 'That leaves a sum as it is, with no interest.'],
    n > 1 && [1 + i ** n, 'That raises the rate alone to the power. Add the 1 first, in brackets.'],
    !Number.isInteger(n) && [(1 + i) ** Math.trunc(n), 'That leaves out the part of a period.'],
  ]),
  on('^', (base, exponent, node) => {
    if (!(Math.abs(exponent) < 1))
      return isRate(sides(node)[0])
        ? []
        : [
            [base * exponent, 'That multiplies by the power. A power means multiplying again and again.'],
            [base, 'That leaves out the power.'],
          ];
    const periods = 1 / exponent;
    return [
      [
        1 + (base - 1) * exponent,
        'That shares the whole change equally among the periods. Changes multiply, so take a root.',
      ],
      [base, 'That is for the whole time. Take a root, to get one period.'],
      [
        base ** 0.5,
        'That takes a square root, which is for two periods. The root must match the number of periods.',
      ],
      [base ** (1 / (periods + 1)), 'That is one period too many. Count the steps, and not the dates.'],
      [base ** (1 / (periods - 1)), 'That is one period short. Count the periods again.'],
      [base * exponent, 'That divides where it should take a root.'],
      [base ** periods, 'That raises to a power where it should take a root.'],
      [
        Math.abs(base - 1) ** exponent + 1,
        'That takes the root of the change alone. Keep the 1 in until after the root.',
      ],
      [
        Math.abs(base - 1) ** exponent,
        'That takes the root of the change alone. Take it of the whole multiplier, with its 1.',
      ],
    ];
  }),
  (node) =>
    node.kind === 'rate' && !node.operator
      ? [10, 100, 0.1].map((scale) => [
          node.value * scale,
          `That uses ${short(node.value * scale)} for the rate. As a decimal, ${short(node.value * 100)}% is ${short(node.value)}.`,
        ])
      : [],
  on('+', (a, b, node) =>
    isOne(sides(node)[0])
      ? [
          [
            Math.abs(b),
            'That leaves out the 1 in the multiplier, which stands for the 100% that you start with.',
          ],
          [
            1 - b,
            b < 0
              ? 'That makes it grow. It shrinks, so the multiplier is below 1.'
              : 'That makes it shrink. It grows, so the multiplier is above 1.',
          ],
          [1, 'That leaves out one of the changes.'],
        ]
      : [
          [a, 'That counts only some of what must be added up.'],
          [b, 'That counts only some of what must be added up.'],
          [a - b, 'That subtracts a part that should be added.'],
          [b - a, 'That subtracts a part that should be added.'],
        ],
  ),
  on('-', (a, b, node) =>
    isOne(sides(node)[1])
      ? [
          [a, 'That still has the 1 in it, which stands for the 100% that you start with. Take it off.'],
          [1 - 1 / a, 'That measures the change against the wrong end. Compare it with where you start.'],
        ]
      : [
          [a, 'That leaves out a subtraction. Check which quantity is asked for.'],
          [b, 'That is the part that should be taken away. Check which quantity is asked for.'],
          [a + b, 'That adds a part that should be taken away.'],
        ],
  ),
  on('/', (a, b, node) => [
    [a * b, 'That multiplies where it should divide.'],
    [b / a, 'That divides the wrong way round.'],
    Math.min(a, b) > 20 &&
      Math.max(a, b) < 1000 && [
        1 + (a - b) / 100,
        'That takes the gap between two figures for a percentage. Divide the one by the other.',
      ],
    [
      a,
      isRate(sides(node)[0]) && !isRate(sides(node)[1]) && Number.isInteger(b)
        ? `That leaves out the division by ${b}.`
        : sides(node)[1].operator === 'ln'
          ? 'That is only the first logarithm. Divide it by the logarithm of one period’s multiplier.'
          : 'That leaves out a division.',
    ],
    Math.abs(a - 1) < 2 &&
      Math.abs(b - 1) < 2 && [
        1 + a - b,
        'That subtracts one percentage from the other. Divide one multiplier by the other instead.',
      ],
    sides(node).every(({ operator }) => operator === 'ln') && [
      Math.expm1(a) / Math.expm1(b),
      'That is the time with simple interest. Here the interest compounds, so use logarithms.',
    ],
    sides(node).every(({ operator }) => operator === 'ln') && [
      Math.exp(a - b),
      'That divides the two numbers. Divide their logarithms.',
    ],
    sides(node).every(({ operator }) => operator === 'ln') && [
      a - b,
      'That subtracts the logarithms. Divide one by the other.',
    ],
    sides(node).every(({ operator }) => operator === 'ln') && [
      a / Math.expm1(b),
      'That divides by the rate itself. Divide by the logarithm of the multiplier.',
    ],
  ]),
  on('*', (a, b) => [
    [a / b, 'That divides where it should multiply.'],
    [a, `That leaves out a multiplication${Number.isInteger(b) ? `, by ${b}` : ''}.`],
    [b, `That leaves out a multiplication${Number.isInteger(a) ? `, by ${a}` : ''}.`],
    Math.abs(a - 1) < 2 &&
      Math.abs(b - 1) < 2 && [
        a + b - 1,
        'That adds the percentages. Each is a share of a different sum, so multiply the multipliers.',
      ],
  ]),
  on('ln', (a) => [
    [Math.log10(a), 'That uses log, to base 10, where it needs ln.'],
    [a - 1, 'That takes 1 from a factor, where it needs the factor’s logarithm.'],
    [a, 'That leaves out a logarithm.'],
    [-Math.log(2 - a), 'That takes a fall for the opposite of the same rise. Use the fall’s own multiplier.'],
    [Math.log(Math.abs(a - 1)), 'That takes the logarithm of the change alone. Keep the 1 in.'],
  ]),
  on('exp', (a, _, node) => [
    sides(node)[0].operator === '*' && [
      Math.exp(sides(sides(node)[0])[0].value) * sides(sides(node)[0])[1].value,
      'That multiplies by the time. The time belongs in the power.',
    ],
    [1 + a, 'That is simple interest. Continuous compounding raises e to that power.'],
    [Math.E * a, 'That multiplies by e. Raise e to that power instead.'],
    [Math.exp(-a), 'That goes the wrong way in time. Check the sign of the power.'],
    [10 ** a, 'That raises 10 to the power, in place of e.'],
  ]),
];

function roundings(formula: Formula): Slipped[] {
  const rounded = (kind: Formula['kind'], places: number): number =>
    rewritten(formula, (node) =>
      node !== formula && node.kind === kind && node.operator
        ? number(Number(node.value.toFixed(places)))
        : undefined,
    ).value;
  return [
    ...[2, 3, 4].map((places) => ['factor', 'factor', places] as const),
    ...[3, 4, 5].map((places) => ['rate', 'rate for one period', places] as const),
  ].map(([kind, name, places]) => ({
    value: rounded(kind, places),
    message: `That rounds the ${name} to ${places} decimal places before using it. Keep all its digits, and round only the answer.`,
    rounding: true,
  }));
}

/** Each slip is made everywhere that it can be, since a habit repeats, and then in each place alone. */
export function formulaSlips(formula: Formula): Slipped[] {
  const nodes = nodesOf(formula);
  const slips = RULES.flatMap((rule) => {
    const sites = new Map(nodes.map((node) => [node, rule(node)]));
    const made = (which: number, at: (node: Formula) => boolean): number =>
      rewritten(formula, (node) => {
        const slip = at(node) && sites.get(node)?.[which];
        return slip ? number(slip[0]) : undefined;
      }).value;
    return [...sites].flatMap(([site, own]) =>
      own.flatMap((slip, which) =>
        slip
          ? [() => true, (node: Formula) => node.value === site.value, (node: Formula) => node === site].map(
              (at) => ({ value: made(which, at), message: slip[1] }),
            )
          : [],
      ),
    );
  });
  const steps = nodes
    .filter(({ kind, operator }) => kind && operator)
    .map(({ value }) => ({ value, message: 'That is a step on the way. Carry on from there.' }));
  return [...slips, ...steps, ...roundings(formula)];
}

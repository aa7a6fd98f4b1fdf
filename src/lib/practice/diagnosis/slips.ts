// Wrong answers, derived from how an answer is worked and not listed by hand.
import type { Quantity } from '../../numbers/quantity.ts';
import { formulaOf } from './formula.ts';
import { formulaSlips } from './formula-slips.ts';
import { misreadInputs, otherQuantities, type Posed } from './problem-slips.ts';
import type { Slipped } from './slipped.ts';

/** What any answer of a kind invites. */
export function slipsOfKind({ kind, value: exact }: Quantity): Slipped[] {
  const value = exact.toNumber();
  const slips: Partial<Record<Quantity['kind'], [number, string][]>> = {
    time: [
      [Math.floor(value), 'That stops at a whole number. Keep the part that is left over.'],
      [
        Math.ceil(value),
        'That rounds up to a whole number, so it is too high. The question wants its decimals too.',
      ],
      [value * 12, 'That is twelve times too long. Check whether it is in months or in years.'],
      [value / 12, 'That is twelve times too short. Check whether it is in months or in years.'],
    ],
    rate: [
      [value / 100, 'That is the rate as a decimal. Multiply it by 100 to make a percentage.'],
      [value + 1, 'That still has the 100% that you start with in it. Take that off.'],
      [value / 12, 'That is a twelfth of the answer. Check which period the rate is for.'],
      [value * 12, 'That is twelve times the answer. Check which period the rate is for.'],
      [
        1 - Math.abs(value),
        'That is the rest of the 100%. Check whether the question wants what is lost or what is left.',
      ],
    ],
    factor: [
      [
        Math.abs(value - 1),
        'That is out by a whole 1. The 1 in a multiplier stands for the 100% that you start with.',
      ],
      [value * 100, 'That is the answer as a percentage. Divide it by 100.'],
      [1 / value, 'That is upside down: it is 1 divided by the answer.'],
    ],
    money: [
      [value * 12, 'That is twelve times the answer. Check whether it is for a month or a year.'],
      [value / 12, 'That is a twelfth of the answer. Check whether it is for a month or a year.'],
    ],
  };
  return [
    ...(slips[kind === 'number' ? 'factor' : kind] ?? []),
    ...[10, 100, 0.1, 0.01].map((scale): [number, string] => [
      value * scale,
      'Those are the right digits, with the decimal point in the wrong place.',
    ]),
  ].map(([wrong, message]) => ({ value: wrong, message }));
}

/** The slips in reaching one result of a calculator, commonest first. */
export function slipsOf(posed: Posed): Slipped[] {
  const formula = formulaOf(posed.worked.steps(), posed.result.value);
  return [...otherQuantities(posed), ...(formula ? formulaSlips(formula) : []), ...misreadInputs(posed)];
}

type Operation = '+' | '-' | '*' | '/';
const combine = (operation: Operation, a: number, b: number): number =>
  ({ '+': a + b, '-': a - b, '*': a * b, '/': a / b })[operation];

/** The slips of an answer that is made from two others: one in either, the same one in both, or in the joining. */
export function joinedSlips(
  operation: Operation,
  ...sides: [{ value: number; slips: Slipped[] }, { value: number; slips: Slipped[] }]
): Slipped[] {
  const [a, b] = sides;
  const opposite = ({ '+': '-', '-': '+', '*': '/', '/': '*' } as const)[operation];
  const twins = new Map([...b.slips].reverse().map(({ message, value }) => [message, value]));
  return [
    ...a.slips.flatMap((slip) =>
      twins.has(slip.message)
        ? { ...slip, value: combine(operation, slip.value, twins.get(slip.message) ?? NaN) }
        : [],
    ),
    ...sides.map(({ value }) => ({
      value,
      message: 'That is only one part of the answer. Carry on from there.',
    })),
    {
      value: combine(opposite, a.value, b.value),
      message: `The last step goes the wrong way. It should ${{ '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide' }[operation]}.`,
    },
    ...a.slips.map((slip) => ({ ...slip, value: combine(operation, slip.value, b.value) })),
    ...b.slips.map((slip) => ({ ...slip, value: combine(operation, a.value, slip.value) })),
  ];
}

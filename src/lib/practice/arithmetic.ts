// A small calculator for answer boxes. The text is parsed, and never run as code.
import { Decimal } from '../finance/decimal.ts';
import { readTyped } from '../numbers/typed.ts';

/** A power may have this many digits, either side of the point. */
const MOST_DIGITS = 100;
const TOKEN = /\d[\d.,']*(?:e[+-]?\d+)?|[.,]\d+|\*\*|sqrt|cbrt|root|exp|log|ln|in(?= ?[\d(])|\S/g;
const SIGNS: Readonly<Record<string, string>> = {
  '×': '*',
  '·': '*',
  x: '*',
  '÷': '/',
  '**': '^',
  '[': '(',
  ']': ')',
  '√': 'sqrt',
  '∛': 'cbrt',
  // The key's small L is often read as a capital i.
  in: 'ln',
};

class Unreadable extends Error {}
const fail = (message: string): never => {
  throw new Unreadable(message);
};

function power(base: Decimal, exponent: Decimal): Decimal {
  const digits = Math.abs(Math.log10(Math.abs(base.toNumber()) || 1) * exponent.toNumber());
  if (digits > MOST_DIGITS || exponent.abs().gt(1e9))
    fail('That power is far too large. Check the number after the ^.');
  return base.pow(exponent);
}

const root =
  (degree: Decimal | number) =>
  (value: Decimal): Decimal =>
    power(value, new Decimal(1).div(degree));
const FUNCTIONS = new Map<string, (value: Decimal) => Decimal>([
  ['sqrt', root(2)],
  ['cbrt', root(3)],
  ['ln', (value) => value.ln()],
  ['log', (value) => value.log()],
  ['exp', (value) => power(Decimal.exp(1), value)],
]);

function evaluate(rest: string[], locale: string): Decimal {
  const take = (token: string): boolean => rest[0] === token && Boolean(rest.shift());
  const checked = (value: Decimal): Decimal =>
    value.isFinite()
      ? value
      : fail('That has no value. Look for a division by zero, or a root or logarithm of a negative number.');

  function bracketed(): Decimal {
    const inner = sum();
    return take(')') ? inner : fail('A bracket is not closed. Add a ).');
  }
  function atom(): Decimal {
    const token = rest.shift() ?? fail('That stops too soon. Finish the calculation.');
    if (token === '(') return bracketed();
    if (token === 'e') return Decimal.exp(1);
    const applied = FUNCTIONS.get(token);
    if (applied) return checked(applied(atom()));
    if (!/\d/.test(token)) fail(`“${token}” is out of place. Use numbers, + − × ÷ ^, brackets, √ and ln.`);
    const number = readTyped(token, { kind: 'amount', locale });
    if ('error' in number) return fail(number.error);
    const value = new Decimal(number.plain);
    // "5 root 32" is the fifth root.
    return take('root') ? checked(root(value)(atom())) : value;
  }
  function signed(): Decimal {
    if (take('-')) return signed().neg();
    take('+');
    const value = atom();
    const base = take('%') ? value.div(100) : value;
    return take('^') ? checked(power(base, signed())) : base;
  }
  function product(): Decimal {
    let value = signed();
    for (;;) {
      const [next = ''] = rest;
      if (take('/')) value = checked(value.div(signed()));
      else if (take('*') || next === '(' || next === 'e' || FUNCTIONS.has(next))
        value = value.times(signed());
      else return value;
    }
  }
  function sum(): Decimal {
    let value = product();
    while (rest[0] === '+' || rest[0] === '-')
      value = rest.shift() === '+' ? value.plus(product()) : value.minus(product());
    return value;
  }

  const value = sum();
  if (rest.length)
    fail(
      rest[0] === ')'
        ? 'A bracket is closed that was never opened.'
        : `There is no sign before “${rest[0]}”. Add one, such as ×.`,
    );
  return value.isZero() || Math.abs(value.e) <= MOST_DIGITS
    ? value
    : fail('That is far too large or too small. Check the powers.');
}

/** Takes text that has been through `plainCharacters`. */
export function calculate(text: string, locale: string): { value: Decimal } | { error: string } {
  const tokens = (text.toLowerCase().match(TOKEN) ?? []).map((token) => SIGNS[token] ?? token);
  try {
    return { value: evaluate(tokens, locale) };
  } catch (error) {
    if (error instanceof Unreadable) return { error: error.message };
    throw error;
  }
}

import { type Decimal, RESULT_DIGITS, snap } from '../finance/decimal.ts';
import type { Format } from '../numbers/format.ts';
import { evaluate, parse, type Printed, termsOf, toTex } from './expression.ts';
import { leastPlaces, printTerm, restatement, usualPlaces } from './print-term.ts';
import type { Step, Term, WorkingLine } from './working.ts';

export interface PrintedStep {
  say: string;
  /** One TeX string a line. */
  tex: string[];
  /** False where a calculation does not give its result. It is then left out, and only the result is printed. */
  holds: boolean;
}

/** Numbers of places by `keyOf`, so that equal values are printed alike. */
type Places = Record<string, number>;

const keyOf = ({ value }: Term): string => String(value);
const relation = (exact: boolean): string => (exact ? '=' : '\\approx');

/** Adds digits to all the operands until the line holds, then takes back those that each can spare. */
function fewestDigits(operands: readonly string[], holds: (extra: Places) => boolean): Places | undefined {
  for (let digits = 0; digits <= (operands.length && RESULT_DIGITS); digits += 1) {
    const extra = Object.fromEntries(operands.map((key) => [key, digits]));
    if (!holds(extra)) continue;
    for (const key of operands.length > 1 ? operands : []) {
      for (let fewer = digits - 1; fewer >= 0 && holds({ ...extra, [key]: fewer }); fewer -= 1)
        extra[key] = fewer;
    }
    return extra;
  }
  return undefined;
}

/** `wanted` holds the places that later lines need of each value, so that a number reads the same where it is found. */
function printLine(line: WorkingLine, wanted: Places, format: Format): { tex: string; holds: boolean } {
  const { symbol, result } = line;
  const expression = parse(line.calculation);
  const placesWith = (term: Term, extra: Places): number =>
    usualPlaces(term, format) + (extra[keyOf(term)] ?? 0);
  const print = (term: Term, extra: Places): Printed => printTerm(term, placesWith(term, extra), format);
  const isExact = (term: Term, extra: Places): boolean => print(term, extra).value.eq(term.value);
  /** What a reader gets from the printed operands. */
  const keyIn = (extra: Places): Decimal => snap(evaluate(expression, (term) => print(term, extra)));

  const operands = termsOf(expression);
  const rounded = [...new Set(operands.filter((term) => !isExact(term, {})).map(keyOf))];
  const resultPlaces = Math.max(usualPlaces(result, format), wanted[keyOf(result)] ?? 0);

  // A result that sits exactly on a half cannot be reached from rounded operands, so it may need a spare digit.
  for (const spare of [0, 1, 2]) {
    const places = Math.max(resultPlaces, leastPlaces(result, format)) + spare;
    const target = printTerm(result, places, format);
    const roundsToTarget = (value: Decimal): boolean =>
      value.isFinite() && printTerm({ ...result, value }, places, format).value.eq(target.value);
    const extra = fewestDigits(rounded, (tried) => roundsToTarget(keyIn(tried)));
    if (!extra) continue;

    for (const term of operands.filter((each) => rounded.includes(keyOf(each))))
      wanted[keyOf(term)] = Math.max(wanted[keyOf(term)] ?? 0, placesWith(term, extra));
    const start = symbol && `${symbol} ${relation(operands.every((term) => isExact(term, extra)))} `;
    const calculation = toTex(expression, (term) => print(term, extra));
    const end = `${relation(keyIn(extra).eq(target.value))} ${target.tex}`;
    return {
      tex: `${start}${calculation} ${end}${restatement(result, target, places, format)}`,
      holds: true,
    };
  }
  return { tex: `${symbol} \\approx ${printTerm(result, resultPlaces, format).tex}`, holds: false };
}

/**
 * Prints working so that each line is true as printed: a reader who keys in the printed numbers gets the
 * printed result. Operands get more digits until that is so.
 */
export function printWorking(steps: readonly Step[], format: Format): PrintedStep[] {
  const wanted: Places = {};
  const backwards = [...steps].reverse().map(({ say, formula, lines = [] }) => {
    const printed = [...lines].reverse().map((line) => printLine(line, wanted, format));
    const tex = printed.map((line) => line.tex).reverse();
    return { say, tex: formula ? [formula, ...tex] : tex, holds: printed.every((line) => line.holds) };
  });
  return backwards.reverse();
}

import type { Decimal } from '../finance/decimal.ts';
import type { Kind, Quantity } from '../numbers/quantity.ts';
import type { Tone } from './tone.ts';

/** A number in a line of working. Give it unrounded: the printer decides how many digits the line needs. */
export interface Term extends Quantity {
  tone?: Tone;
  /** The fewest places to print, where the kind's usual number does not suit. */
  decimals?: number;
  /** Prints a rate as "5%". In a calculation it is otherwise a decimal. */
  percent?: boolean;
}

export type Operand = Term | Calculation | Decimal | number;

export interface Calculation {
  text: readonly string[];
  operands: readonly Operand[];
}

/** Prints as "symbol = calculation = result", with ≈ wherever something was rounded. */
export interface WorkingLine {
  /** TeX, or empty. */
  symbol: string;
  calculation: Calculation;
  result: Term;
}

export interface Step {
  /** Plain words: what this step does and why. */
  say: string;
  /** TeX in symbols only, printed above the lines. Never build it from a reader's text. */
  formula?: string;
  lines?: readonly WorkingLine[];
}

/** Arithmetic to print: calc`${principal} * (1 + ${rate})^${periods}`. It knows + - * / ^ ( ) ln exp max. */
export function calc(text: readonly string[], ...operands: Operand[]): Calculation {
  return { text, operands };
}

/** Joins any number of operands with one operator. */
export function joined(operator: '+' | '*', operands: readonly Operand[]): Calculation {
  return { text: ['', ...operands.slice(1).map(() => operator), ''], operands };
}

export function term(kind: Kind, value: Decimal, tone?: Tone): Term {
  return { kind, value, tone };
}

export function line(symbol: string, calculation: Calculation, result: Term): WorkingLine {
  return { symbol, calculation, result };
}

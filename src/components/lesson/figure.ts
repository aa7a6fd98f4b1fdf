import { Decimal, type Numeric, roundTo } from '../../lib/finance/decimal.ts';
import { createFormat, type Format } from '../../lib/numbers/format.ts';
import type { Kind } from '../../lib/numbers/quantity.ts';
import { numberTex } from '../../lib/numbers/tex.ts';
import type { Slipped } from '../../lib/practice/diagnosis/slipped.ts';
import { joinedSlips, slipsOf } from '../../lib/practice/diagnosis/slips.ts';
import { type NumberResult, resultText } from '../../lib/worked/worked.ts';
import { type AuthoredInputs, calculate, type BuiltExample, expectNames } from '../widget/at-build.ts';

/** A number computed at build time. In prose it prints itself; in `tex` it prints without a currency sign. */
export class Figure {
  readonly result: NumberResult;
  readonly format: Format;
  /** The calculation that it came from, which gives a check its worked solution. */
  readonly source?: BuiltExample;

  /** The wrong values that usual slips on the way to it would give. */
  readonly slips: () => Slipped[];

  constructor(result: NumberResult, format: Format, source?: BuiltExample, slips?: () => Slipped[]) {
    this.result = result;
    this.format = format;
    this.source = source;
    this.slips = slips ?? (() => (source ? slipsOf({ ...source, result }) : []));
  }

  get value(): Decimal {
    return this.result.value;
  }

  /** The same figure, printed to this many places. */
  to(decimals: number): Figure {
    return new Figure({ ...this.result, decimals, text: undefined }, this.format, this.source, this.slips);
  }

  /** As a bare number with no spare zeros: 1.05, not 1.0500 or $1.05. */
  get plain(): Figure {
    const { result, format } = figure('number', this.value);
    return new Figure(result, format, undefined, this.slips);
  }

  /** Without its sign, for "loses $226.22". */
  get size(): Figure {
    const slips = (): Slipped[] => this.slips().map((slip) => ({ ...slip, value: Math.abs(slip.value) }));
    return new Figure({ ...this.result, value: this.value.abs() }, this.format, this.source, slips);
  }

  /** The value as it is printed, to show what rounding too soon does. */
  get rounded(): Figure {
    return new Figure(
      { ...this.result, value: roundTo(this.value, this.decimals + (this.result.kind === 'rate' ? 2 : 0)) },
      this.format,
    );
  }

  private joined(
    operation: Parameters<typeof joinedSlips>[0],
    other: Figure,
    { result, format }: Pick<Figure, 'result' | 'format'>,
  ): Figure {
    const side = (each: Figure): { value: number; slips: Slipped[] } => ({
      value: each.value.toNumber(),
      slips: each.slips().filter(({ final }) => !final),
    });
    return new Figure(result, format, undefined, () => joinedSlips(operation, side(this), side(other)));
  }

  private valued(value: Decimal): Pick<Figure, 'result' | 'format'> {
    return { result: { ...this.result, value }, format: this.format };
  }

  /** This figure scaled by another, or by a count. */
  times(other: Figure | number): Figure {
    const scale = other instanceof Figure ? other : figure('number', other);
    return this.joined('*', scale, this.valued(this.value.times(scale.value)));
  }

  plus(other: Figure): Figure {
    return this.joined('+', other, this.valued(this.value.plus(other.value)));
  }

  /** The gap between two figures of one kind. */
  minus(other: Figure): Figure {
    return this.joined('-', other, this.valued(this.value.minus(other.value)));
  }

  /** This figure as a share or a multiple of another. */
  over(other: Figure, kind: 'rate' | 'number' = 'rate'): Figure {
    return this.joined('/', other, figure(kind, this.value.div(other.value)));
  }

  toString(): string {
    return resultText(this.result, this.format);
  }

  /** As printed, with no currency sign and no unit. */
  get digits(): string {
    return createFormat(this.format.locale, 'none').quantity(this.result, this.decimals);
  }

  toTex(): string {
    return numberTex(this.digits);
  }

  get decimals(): number {
    return this.result.decimals ?? this.format.decimalsFor(this.result);
  }
}

/** A value from the finance library, as a figure. */
export function figure(
  kind: Kind,
  value: Numeric,
  options: { currency?: string; unit?: string } = {},
): Figure {
  const result = { name: kind, label: 'The answer', kind, value: new Decimal(value), unit: options.unit };
  return new Figure(result, createFormat(undefined, options.currency));
}

/** A calculator's results by name. Asking for one that it does not give fails the build. */
export function figures(
  id: string,
  inputs: AuthoredInputs,
  currency?: string,
): Record<string, Figure | string> {
  const source = calculate(id, inputs, currency);
  const named = source.worked.results.map(
    (result) =>
      [result.name, 'value' in result ? new Figure(result, source.format, source) : result.text] as const,
  );
  return new Proxy(Object.fromEntries(named), {
    get(found, name) {
      if (typeof name === 'symbol') return undefined;
      expectNames([name], Object.keys(found), `a result of ${id}`);
      return found[name];
    },
  });
}

/** TeX with figures in it: tex`A = 1{,}000 \times ${five.factor}`. */
export function tex(text: TemplateStringsArray, ...values: (Figure | string | number)[]): string {
  const written = values.map((value) => {
    if (value instanceof Figure) return value.toTex();
    if (value === undefined) throw new Error(`A figure is missing from the formula "${text.raw.join('…')}".`);
    return value;
  });
  return String.raw(text, ...written);
}

type Input = string | number;

/** The commonest figures of all: one sum, grown at a rate in percent. */
export function grow(principal: Input, rate: Input, periods: Input): ReturnType<typeof figures> {
  return figures('compound-factor', { principal, rate, periods });
}

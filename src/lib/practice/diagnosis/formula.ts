// An answer's working, joined into one formula that slips can be made in.
import type { Decimal } from '../../finance/decimal.ts';
import type { Kind } from '../../numbers/quantity.ts';
import { type Expression, parse } from '../../worked/expression.ts';
import type { Step, WorkingLine } from '../../worked/working.ts';

export type Operator = '+' | '-' | '*' | '/' | '^' | 'max' | 'negative' | 'ln' | 'exp';

/** A number, or an operation on its `parts`. `kind` is that of the number, or of the line of working that gave it. */
export interface Formula {
  operator?: Operator;
  parts: readonly Formula[];
  value: number;
  kind?: Kind;
}

const OPERATIONS: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '^': (a, b) => a ** b,
  max: Math.max,
  negative: (a) => -a,
  ln: Math.log,
  exp: Math.exp,
};

/** Floats are enough here: a slip only has to be recognised, and is never shown. */
export const number = (value: number, kind?: Kind): Formula => ({ parts: [], value, kind });

function apply(operator: Operator, ...parts: Formula[]): Formula {
  const [a, b] = parts.map(({ value }) => value);
  return { operator, parts, value: OPERATIONS[operator](a ?? NaN, b ?? a ?? NaN) };
}

export const nodesOf = (formula: Formula): Formula[] => [formula, ...formula.parts.flatMap(nodesOf)];

/** The formula, with every node that `change` has a replacement for replaced. */
export function rewritten(formula: Formula, change: (node: Formula) => Formula | undefined): Formula {
  const { operator, parts } = formula;
  return (
    change(formula) ?? (operator ? apply(operator, ...parts.map((part) => rewritten(part, change))) : formula)
  );
}

const MOST_NODES = 150;

/** A multiplier that is used once is a power of 1, so that a slip made with every power reaches it too. */
function asPower(part: Formula): Formula {
  const [one, rate] = part.parts;
  return part.operator === '+' && one?.value === 1 && rate?.kind === 'rate'
    ? apply('^', part, number(1))
    : part;
}

function joined(expression: Expression, earlier: readonly WorkingLine[]): Formula {
  if (expression.type === 'group') return joined(expression.inner, earlier);
  if ('inner' in expression) return apply(expression.type as Operator, joined(expression.inner, earlier));
  if (expression.type !== 'term') {
    const parts = [expression.left, expression.right].map((part) => joined(part, earlier));
    return apply(
      expression.type,
      ...(expression.type === '*' || expression.type === '/' ? parts.map(asPower) : parts),
    );
  }
  const { kind, value } = expression.term;
  const index =
    kind === 'number'
      ? -1
      : earlier.findIndex(({ result }) => result.kind === kind && result.value.eq(value));
  const source = earlier[index];
  return source
    ? { ...joined(parse(source.calculation), earlier.slice(0, index)), kind }
    : number(value.toNumber(), kind);
}

/** Undefined where no line gives the answer, as when it is found by search. */
export function formulaOf(steps: readonly Step[], answer: Decimal): Formula | undefined {
  const lines = steps.flatMap(({ lines: own = [] }) => own);
  const index = lines.findIndex(({ result }) => result.value.eq(answer));
  const last = lines[index];
  if (!last) return undefined;
  const whole = joined(parse(last.calculation), lines.slice(0, index));
  return nodesOf(whole).length > MOST_NODES ? joined(parse(last.calculation), []) : whole;
}

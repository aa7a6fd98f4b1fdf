import { type Decimal, roundTo } from '../finance/decimal.ts';
import { evaluate, parse } from '../worked/expression.ts';
import type { Step } from '../worked/working.ts';
import type { Mistake } from './marking.ts';

/** What the answer's own line of working gives when its factors are rounded first. */
export function slipsOfWorking(steps: readonly Step[], answer: Decimal): Mistake[] {
  const last = steps.flatMap(({ lines = [] }) => lines).find(({ result }) => result.value.eq(answer));
  if (!last) return [];
  const expression = parse(last.calculation);
  return [2, 3, 4].flatMap((places) => {
    const slipped = evaluate(expression, ({ kind, value }) => ({
      value: kind === 'factor' ? roundTo(value, places) : value,
      tex: '',
    }));
    const message = `That rounds the factor to ${places} decimal places before using it. Keep all its digits, and round only the answer.`;
    return slipped.isFinite() ? [{ value: String(slipped), message }] : [];
  });
}

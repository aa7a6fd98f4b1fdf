import type { Mistake } from '../marking.ts';

/** A mistake whose value is still a float. */
export type Slipped = Omit<Mistake, 'value'> & {
  value: number;
  /** Its message names this very value, so it is false of anything worked from it. */
  final?: boolean;
};

/** Thirteen digits let a true half cent stay one. */
export function asMistakes(slips: readonly Slipped[]): Mistake[] {
  return slips.flatMap(({ value, message, rounding }) =>
    Math.abs(value) < 1e15
      ? { value: String(Number(value.toPrecision(13))), message, ...(rounding && { rounding }) }
      : [],
  );
}

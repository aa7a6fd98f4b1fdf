import type { Decimal } from './decimal.ts';

/** Keeps each result of a function, by the text of its arguments. */
export function remembered<Given extends (number | Decimal)[], Value>(
  compute: (...given: Given) => Value,
): (...given: Given) => Value {
  const known = new Map<string, Value>();
  return (...given) => {
    // A caller may pass more than the function reads, as `map` does.
    const key = given.slice(0, compute.length).join();
    const value = known.get(key) ?? compute(...given);
    known.set(key, value);
    return value;
  };
}

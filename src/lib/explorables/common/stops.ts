/** A handle's evenly spaced stops, of which the nearest to an answer gives way to it, so that the answer can be reached. */
export function stopsWith(answer: number, stops: readonly number[]): number[] {
  const least = Math.min(...stops.map((stop) => Math.abs(stop - answer)));
  return stops.map((stop) => (Math.abs(stop - answer) === least ? answer : stop));
}

const NUMBER = /\d(?:[\d.,]*\d)?/g;
/** The ways to try grow with the square of this, and each may hold a slow power. */
const MOST_NUMBERS = 8;

/** The calculation with one more pair of brackets, or with one that closes elsewhere. Some will not be readable. */
export function rebracketed(typed: string): string[] {
  const numbers = [...typed.matchAll(NUMBER)];
  if (numbers.length > MOST_NUMBERS) return [];
  const put = (text: string, at: number, added: string): string => text.slice(0, at) + added + text.slice(at);
  return numbers.flatMap(({ index, 0: digits }, last) => {
    const closed = put(typed, index + digits.length, ')');
    const added = numbers.slice(0, last).map((first) => put(closed, first.index, '('));
    const moved = [...closed.matchAll(/\)/g)].map(
      (old) => closed.slice(0, old.index) + closed.slice(old.index + 1),
    );
    return [...moved, ...added];
  });
}

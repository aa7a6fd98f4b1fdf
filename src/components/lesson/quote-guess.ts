export interface Guess {
  text: string;
  /** Where it is a number, so that a picture can draw it. */
  value?: number;
  /** Where it is one of several choices. */
  right?: boolean;
}

const made = new Map<string, Guess | undefined>();
const watchers = new Set<() => void>();

/** Writes a guess wherever the lesson quotes it with `<YourGuess of={id}>`. With none, those sentences are hidden. */
export function quoteGuess(id: string, guess: Guess | undefined): void {
  for (const sentence of document.querySelectorAll<HTMLElement>(`[data-guess-of="${id}"]`)) {
    const { ifRight } = sentence.dataset;
    sentence.hidden = !guess || (ifRight !== undefined && ifRight !== String(guess.right));
    sentence.querySelector('b')?.replaceChildren(guess?.text ?? '');
  }
  made.set(id, guess);
  for (const tell of watchers) tell();
}

/** Gives a guess's value now, and whenever it changes. */
export function watchGuess(id: string, take: (value: number | undefined) => void): void {
  const tell = (): void => take(made.get(id)?.value);
  watchers.add(tell);
  tell();
}

/** Writes a guess wherever the lesson quotes it with `<YourGuess of={id}>`. With none, those sentences are hidden. */
export function quoteGuess(id: string, guess: string | undefined): void {
  for (const sentence of document.querySelectorAll<HTMLElement>(`[data-guess-of="${id}"]`)) {
    sentence.hidden = guess === undefined;
    sentence.querySelector('b')?.replaceChildren(guess ?? '');
  }
}

import { BUILT_CURRENCY } from '../../lib/numbers/currencies.ts';

const CHOSEN = 'currency-chosen';

/** The currency of the page's made-up sums. */
export function pageCurrency(): string {
  return globalThis.document?.documentElement.dataset.currency ?? BUILT_CURRENCY;
}

/** Relabels the page's text, which `relabel.ts` does on seeing this attribute change. */
export function showCurrency(code: string): void {
  if (code !== pageCurrency()) document.documentElement.dataset.currency = code;
}

/** The reader's own choice, which is remembered, and which every widget on the page follows. */
export function chooseCurrency(code: string): void {
  try {
    localStorage.setItem('currency', code);
  } catch {
    // Without storage the choice lasts for as long as the site's links carry it.
  }
  showCurrency(code);
  document.dispatchEvent(new Event(CHOSEN));
}

/** Returns a function that stops listening. */
export function onCurrencyChosen(listener: (code: string) => void): () => void {
  const heard = (): void => listener(pageCurrency());
  document.addEventListener(CHOSEN, heard);
  return () => document.removeEventListener(CHOSEN, heard);
}

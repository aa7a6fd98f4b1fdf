import type { CurrencyWords } from '../../lib/numbers/currency-words.ts';

export interface Relabelling {
  /** Every currency's code, with spaces between. */
  codes: string;
  /** Signs other than the code, each as it stands before digits. */
  signs: Record<string, string>;
  words: Record<string, CurrencyWords>;
  plainWords: CurrencyWords;
  /** The parameters that set this page's inputs, apart from those with a widget's prefix. */
  inputs: readonly string[];
  /** A pattern for the addresses that show real prices, which a link must not relabel. */
  realPrices: string;
}

/**
 * Pages are built in dollars. This settles the page's currency, and rewrites each sign and word as the parser adds
 * it, so the dollar is never painted. It leaves alone whatever is inside `data-own-currency`.
 * Its text is copied into the head of every page, so it can use nothing from outside.
 */
export function relabel({ codes, signs, words, plainWords, inputs, realPrices }: Relabelling): void {
  const html = document.documentElement;
  const params = new URLSearchParams(location.search);
  const known = (given: string | null): string | undefined =>
    codes.split(' ').find((code) => code.toUpperCase() === given?.trim().toUpperCase());
  const remembered = (): string => {
    try {
      return known(localStorage.getItem('currency')) ?? 'USD';
    } catch {
      return 'USD';
    }
  };
  const linked = known(params.get('currency'));
  const setsInputs = [...params.keys()].some((key) => key.includes('.') || inputs.includes(key));
  if (params.get('currency') && !linked && !inputs.length) html.dataset.badCurrency = '';
  let code = linked ?? (setsInputs ? 'USD' : remembered());
  let carried = Boolean(linked) && code !== remembered();
  html.dataset.currency = code;

  function inText(text: string): string {
    const sign = signs[code] ?? `${code}\u00a0`;
    const [unit, units, coin, coins] = words[code] ?? plainWords;
    return text
      .replace(/([A-Z]?)\$(?=\d)|^\$$/g, (whole, owner) => (owner ? whole : sign))
      .replace(/\b(per |US )?(dollar|cent)(s?)\b/gi, (whole, fixed, word: string, plural) => {
        const other = /^d/i.test(word) ? (plural ? units : unit) : plural ? coins : coin;
        return fixed ? whole : /^[DC]/.test(word) ? other.charAt(0).toUpperCase() + other.slice(1) : other;
      });
  }

  function inAddress(address: string): string {
    if (!/^\/(?!\/)/.test(address) || new RegExp(realPrices).test(address)) return address;
    const url = new URL(address, location.href);
    if (url.searchParams.has('currency') || !(carried || (url.search && code !== 'USD'))) return address;
    const note = url.searchParams.get('note');
    if (note) url.searchParams.set('note', inText(note));
    url.searchParams.set('currency', code);
    return url.pathname + url.search + url.hash;
  }

  const rewritten = new WeakMap<Node, { from: string; to: string }>();
  function rewrite(node: Node | null, change: (text: string) => string): void {
    if (!node) return;
    const [now, last] = [node.nodeValue ?? '', rewritten.get(node)];
    // The parser may add to a run of text that has already been rewritten.
    const from = last && now.startsWith(last.to) ? last.from + now.slice(last.to.length) : now;
    const to = change(from);
    if (last || to !== from) rewritten.set(node, { from, to });
    if (to !== now) node.nodeValue = to;
  }

  const SKIPPED = '[data-own-currency], script, style, textarea, code, .katex';
  function visit(node: Node): void {
    if (!(node instanceof Element))
      return node.nodeType === Node.TEXT_NODE ? rewrite(node, inText) : undefined;
    if (node.matches(SKIPPED)) return;
    rewrite(node.getAttributeNode('aria-label'), inText);
    if (node.localName === 'a') rewrite(node.getAttributeNode('href'), inAddress);
    node.childNodes.forEach(visit);
  }

  const additions = new MutationObserver((changes) => {
    const added = new Set(
      changes.flatMap((change) => (change.type === 'childList' ? [...change.addedNodes] : change.target)),
    );
    for (const node of added) {
      if (!added.has(node.parentNode as Node) && !node.parentElement?.closest(SKIPPED)) visit(node);
    }
  });
  const watch = (): void => additions.observe(html, { childList: true, characterData: true, subtree: true });
  if (code !== 'USD' || carried) watch();

  new MutationObserver(() => {
    code = known(html.dataset.currency ?? null) ?? 'USD';
    carried = code !== remembered();
    watch();
    visit(document.body);
  }).observe(html, { attributeFilter: ['data-currency'] });
}

import { href } from '../site/href.ts';

interface Found {
  url: string;
  meta: { title?: string; kind?: string };
  /** Escaped by Pagefind, with each match in a <mark>. */
  excerpt: string;
}

interface Pagefind {
  options(options: { baseUrl: string; excerptLength: number }): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Found> }[] }>;
}

const MOST_RESULTS = 8;

/** The best pages for a query, as the items of a list. */
export async function find(query: string): Promise<HTMLLIElement[]> {
  const pagefind = (await import(/* @vite-ignore */ href('/pagefind/pagefind.js'))) as Pagefind;
  await pagefind.options({ baseUrl: href('/'), excerptLength: 22 });
  const { results } = await pagefind.search(query);
  const found = await Promise.all(results.slice(0, MOST_RESULTS).map((result) => result.data()));
  return found.filter((page) => !isByOneLetter(page, query)).map(item);
}

/** Pagefind shortens an unknown word until it matches, so "zzqq" would find a lone "Z". */
function isByOneLetter({ excerpt }: Found, query: string): boolean {
  const isLetter = (word: string): boolean => word.replace(/[^\p{L}\d]/gu, '').length < 2;
  const matches = [...excerpt.matchAll(/<mark>(.*?)<\/mark>/g)].map(([, word = '']) => word);
  return (
    matches.length > 0 &&
    matches.every(isLetter) &&
    !query.split(/[^\p{L}\d]+/u).some((word) => word.length === 1)
  );
}

function item({ url, meta, excerpt }: Found): HTMLLIElement {
  const row = document.createElement('li');
  row.append(
    Object.assign(document.createElement('a'), { href: url, textContent: meta.title }),
    Object.assign(document.createElement('span'), { className: 'eyebrow', textContent: meta.kind ?? '' }),
    Object.assign(document.createElement('p'), { innerHTML: excerpt }),
  );
  return row;
}

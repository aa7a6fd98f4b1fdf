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
  return Promise.all(results.slice(0, MOST_RESULTS).map(async (result) => item(await result.data())));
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

import { BUILT_CURRENCY, findCurrency } from '../numbers/currencies.ts';
import { readTyped } from '../numbers/typed.ts';
import { LATEST_VERSION, type QuestionSet, topicsIn } from './question-set.ts';

export const MAX_QUESTIONS = 100;
const MAX_PAPERS = 40;

/** A practice or worksheet link's parameters, as given: a bad one stays on show with its message. */
export type SetLink = Readonly<
  Record<'topics' | 'count' | 'seed' | 'v' | 'currency' | 'versions' | 'key', string>
>;

export interface ReadSet {
  /** Left out where there is any fault. */
  set?: QuestionSet & { papers: number };
  faults: Partial<Record<keyof SetLink, string>>;
}

export function topicsOf({ topics }: SetLink): string[] {
  return topics
    .split(',')
    .map((topic) => topic.trim())
    .filter(Boolean);
}

/** `freshSeed` stands in where the link has none. A link with no seed and no version gets the newest questions. */
export function readSetLink(
  params: URLSearchParams,
  freshSeed: string,
  usualCurrency = BUILT_CURRENCY,
): SetLink {
  const get = (name: string, fallback: string): string => params.get(name)?.trim() || fallback;
  const currency = get('currency', usualCurrency);
  const v = get('v', String(params.get('seed') ? 1 : LATEST_VERSION));
  return {
    topics: get('topics', topicsIn(Number(v) || 1).join()),
    count: get('count', '10'),
    seed: get('seed', freshSeed),
    v,
    currency: findCurrency(currency)?.code ?? currency,
    versions: get('versions', '1'),
    key: get('key', ''),
  };
}

/** `topics` and `v` are always spelled out, so that later lessons and kinds cannot change the set. */
export function writeSetLink({ currency, versions, key, ...always }: SetLink): URLSearchParams {
  return new URLSearchParams({
    ...always,
    ...(currency !== BUILT_CURRENCY && { currency }),
    ...(versions !== '1' && { versions }),
    ...(key === '1' && { key }),
  });
}

function wholeUpTo(text: string, max: number): number | undefined {
  const typed = readTyped(text, { kind: 'amount', locale: 'en-US' });
  const value = 'plain' in typed ? Number(typed.plain) : 0;
  return Number.isInteger(value) && value >= 1 && value <= max ? value : undefined;
}

export function readSet(link: SetLink): ReadSet {
  const { currency } = link;
  const seed = link.seed.trim();
  const count = wholeUpTo(link.count, MAX_QUESTIONS);
  const papers = wholeUpTo(link.versions, MAX_PAPERS);
  const v = wholeUpTo(link.v, LATEST_VERSION);
  const topics = topicsOf(link);
  const unknown = topics.find((topic) => !topicsIn(v ?? LATEST_VERSION).includes(topic));

  const faults: ReadSet['faults'] = {};
  if (!count) faults.count = `Type a whole number from 1 to ${MAX_QUESTIONS}, which is the limit.`;
  if (!papers) faults.versions = `Type a whole number from 1 to ${MAX_PAPERS}, which is the limit.`;
  if (!seed) faults.seed = 'Type any word or number. The same one always gives the same questions.';
  if (!v)
    faults.v = `The link asks for question set “${link.v}”, and the newest here is ${LATEST_VERSION}. Reload the page, or choose New questions.`;
  if (!topics.length) faults.topics = 'Choose at least one topic.';
  if (unknown)
    faults.topics = `The link’s topic “${unknown}” is not one of these. Tick or untick any topic to go on without it.`;
  if (!findCurrency(currency))
    faults.currency = 'That is not an ISO code such as EUR. Choose a currency from the list.';
  const sound = count && papers && v && !Object.keys(faults).length;
  return { faults, set: sound ? { topics, count, seed, v, currency, papers } : undefined };
}

/** The address of practice or a worksheet on some topics. With no seed, each visit draws new questions. */
export function practicePath(page: string, topics: readonly string[], more: Partial<SetLink> = {}): string {
  const query = new URLSearchParams({ topics: topics.join(), ...more, v: more.v ?? String(LATEST_VERSION) });
  return `${page}?${String(query).replaceAll('%2C', ',')}`;
}

import { signOnly } from '../numbers/currencies.ts';
import { createFormat } from '../numbers/format.ts';
import { BUILT_LOCALE } from '../numbers/locale.ts';
import { drawFrom } from './draw.ts';
import type { Question, QuestionKind } from './question.ts';
import { TOPICS } from './topics.ts';

/** The newest version of the question set. Raise it when kinds are added, and give those kinds that `since`. */
export const LATEST_VERSION = 2;

export interface QuestionSet {
  topics: readonly string[];
  count: number;
  seed: string;
  /** The version of the question set. */
  v: number;
  currency: string;
}

export type Catalogue = Readonly<Record<string, readonly QuestionKind[]>>;

/** Tries at a question that is not already in the set. */
const TRIES = 8;

function kindsIn(catalogue: Catalogue, topic: string, v: number): QuestionKind[] {
  const kinds = Object.hasOwn(catalogue, topic) ? (catalogue[topic] ?? []) : [];
  return kinds.filter(({ since = 1 }) => since <= v).sort((one, other) => (one.id < other.id ? -1 : 1));
}

/** The lessons that have questions in a version. */
export function topicsIn(v: number, catalogue: Catalogue = TOPICS): string[] {
  return Object.keys(catalogue).filter((topic) => kindsIn(catalogue, topic, v).length);
}

/** Deals in rounds, so every topic comes up before any repeats, and so does every kind within a topic. */
function deal({ topics, count, seed, v }: QuestionSet, catalogue: Catalogue): [string, QuestionKind][] {
  const usable = topicsIn(v, catalogue).filter((topic) => topics.includes(topic));
  const dealt: [string, QuestionKind][] = [];
  for (let round = 0; usable.length && dealt.length < count; round += 1) {
    for (const topic of drawFrom(`${seed}/round/${round}`).shuffle(usable.sort())) {
      const kinds = drawFrom(`${seed}/kinds/${topic}`).shuffle(kindsIn(catalogue, topic, v));
      const kind = kinds[round % kinds.length];
      if (kind) dealt.push([topic, kind]);
    }
  }
  return dealt.slice(0, count);
}

/**
 * The questions that a link gives. A larger count only adds to the end.
 * Each `paper` of a worksheet has the same kinds in the same order, with other numbers.
 */
export function makeQuestions(set: QuestionSet, paper = 0, catalogue: Catalogue = TOPICS): Question[] {
  const { sum } = createFormat(BUILT_LOCALE, signOnly(set.currency));
  const { sum: count } = createFormat(BUILT_LOCALE, 'none');
  const seen = new Set<string>();
  return deal(set, catalogue).map(([topic, kind], index) => {
    const draw = drawFrom(`${set.seed}/paper/${paper}/question/${index}`);
    let problem = kind.make({ ...draw, sum, count });
    for (let tried = 1; tried < TRIES && seen.has(problem.text); tried += 1)
      problem = kind.make({ ...draw, sum, count });
    seen.add(problem.text);
    return { ...problem, topic, kind: kind.id };
  });
}

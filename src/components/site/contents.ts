import { type CollectionEntry, getCollection } from 'astro:content';
import { expectNames } from '../widget/at-build.ts';

export type Lesson = CollectionEntry<'guide'>;
export type CalculatorPage = CollectionEntry<'calculators'>;
type Entry = Lesson | CalculatorPage;

const PARTS = [
  { id: 'formulas', title: 'Formulas', about: 'Repeated multiplication, and all that follows from it.' },
  { id: 'cash-flows', title: 'Cash flows', about: 'Sums on different dates, and how to compare them.' },
  {
    id: 'conventions',
    title: 'Conventions',
    about: 'Why one rate can give several answers, each of them right.',
  },
  { id: 'inflation', title: 'Inflation', about: 'Prices compound too. What is the money really worth?' },
  { id: 'debt', title: 'Debt', about: 'The same mathematics, from the borrower’s side.' },
] as const;

export type Part<Listed> = (typeof PARTS)[number] & { entries: Listed[] };

/** The parts that have something in them, each with its pages in order. */
export function byPart<Listed extends Entry>(entries: readonly Listed[]): Part<Listed>[] {
  const ordered = [...entries].sort((one, other) => one.data.order - other.data.order);
  const parts = PARTS.map((part) => ({
    ...part,
    entries: ordered.filter(({ data }) => data.part === part.id),
  }));
  return parts.filter((part) => part.entries.length);
}

export async function allLessons(): Promise<Lesson[]> {
  return byPart(await getCollection('guide')).flatMap((part) => part.entries);
}

export async function allCalculatorPages(): Promise<CalculatorPage[]> {
  return byPart(await getCollection('calculators')).flatMap((part) => part.entries);
}

/** The entries with these ids. One that does not exist fails the build. */
export function pick<Listed extends Entry>(entries: readonly Listed[], ids: readonly string[]): Listed[] {
  expectNames(
    ids,
    entries.map(({ id }) => id),
    `a page in ${entries[0]?.collection}`,
  );
  return ids.flatMap((id) => entries.filter((entry) => entry.id === id));
}

export function pathOf({ collection, id }: Entry): string {
  return `/${collection}/${id}/`;
}

import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';

const page = {
  title: z.string(),
  /** One sentence, for contents pages and search engines. */
  description: z.string(),
  part: z.enum(['formulas', 'cash-flows', 'conventions', 'inflation', 'debt']),
  /** Its place within the part. */
  order: z.number(),
};

const guide = defineCollection({
  loader: glob({ base: 'src/content/guide', pattern: '*.mdx' }),
  schema: z.strictObject({
    ...page,
    /** For the contents: the id of an explorable or a calculator, and its inputs. */
    picture: z.object({ of: z.string() }).catchall(z.union([z.string(), z.number()])),
    tags: z.array(z.string()).min(1),
    calculators: z.array(z.string()).min(1),
    /** The terms that this lesson teaches. The glossary is made of these. */
    terms: z.array(z.strictObject({ name: z.string(), means: z.string() })).default([]),
  }),
});

const calculators = defineCollection({
  loader: glob({ base: 'src/content/calculators', pattern: '*.mdx' }),
  schema: z.strictObject({
    ...page,
    /** What a reader comes to ask, for the contents. */
    question: z.string().endsWith('?'),
    lessons: z.array(z.string()).min(1),
  }),
});

export const collections = { guide, calculators };

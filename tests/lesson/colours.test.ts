import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const LESSONS = 'src/content/guide';

// A black line is white in the dark theme, and a pale bar is dim.
test.each(readdirSync(LESSONS))('%s names no colour that the other theme reverses', (file) => {
  expect(readFileSync(`${LESSONS}/${file}`, 'utf8')).not.toMatch(/\b(black|white|dark|darker|pale|paler)\b/i);
});

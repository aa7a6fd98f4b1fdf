import { readFileSync } from 'node:fs';
import katex from 'katex';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { trimmedKatex } from '../../scripts/build/trim-katex.ts';

const whole = readFileSync('node_modules/katex/dist/katex-swap.min.css', 'utf8');
const { css } = postcss([trimmedKatex]).process(whole, { from: undefined });

test.each(['', '\\small'])('every size of %s mathematics keeps its rule', (size) => {
  const html = katex.renderToString(String.raw`${size} x^{y^z} + \tfrac{a^2}{b} + \sqrt[3]{\frac{1}{n}}`);
  const classes = [...html.matchAll(/class="([^"]*reset-size[^"]*)"/g)].map(([, names]) => names.split(' '));
  expect(classes.length).toBeGreaterThan(3);
  for (const names of classes) {
    const sizing = names.filter((name) => /siz(e\d|ing)/.test(name));
    expect(css).toContain(`.katex .${sizing.join('.')}{`);
  }
});

test('the stylesheet is less than half its size', () => {
  expect(css.length).toBeLessThan(whole.length / 2);
});

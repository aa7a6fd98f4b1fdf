import { createMarkdownProcessor } from '@astrojs/markdown-remark';
import rehypeKatex from 'rehype-katex';
import remarkMath from 'remark-math';
import { expect, test, vi } from 'vitest';
import { figures, tex } from '../../src/components/lesson/figure.ts';
import { KATEX_OPTIONS } from '../../src/components/maths/options.ts';
import { mathsHtml } from '../../src/components/maths/render.ts';
import { whereShown } from '../../src/lib/practice/solution.ts';
import { failOnBadTex, linksUnderBase } from '../../src/markdown/plugins.ts';

const grown = () => figures('compound-factor', { principal: 1000, rate: 10, periods: 2 });

async function markdown(text) {
  const processor = await createMarkdownProcessor({
    syntaxHighlight: false,
    remarkPlugins: [[remarkMath, { singleDollarTextMath: false }]],
    rehypePlugins: [[rehypeKatex, KATEX_OPTIONS], failOnBadTex, [linksUnderBase, '/maths/']],
  });
  return (await processor.render(text)).code;
}

test('a figure prints itself in prose and in a formula', () => {
  expect(`${grown().amount}, ${grown().amount.to(0)}`).toBe('$1,210.00, $1,210');
  expect(tex`A = ${grown().amount}`).toBe('A = 1{,}210.00');
});

test.each([
  [
    () => figures('compound-factr', {}),
    /"compound-factr" is not a calculator\. Use one of: .*compound-factor/,
  ],
  [
    () => figures('compound-factor', { rat: 5 }),
    /"rat" is not a field of compound-factor\. Use one of: .*rate/,
  ],
  [() => figures('compound-factor', { rate: -200 }), /has no answer.*rate: /],
  [() => grown().total, /"total" is not a result of compound-factor/],
  [() => mathsHtml('\\frac{1}'), /KaTeX parse error/],
])('an author’s mistake throws, which fails the build: %#', (mistake, message) => {
  expect(mistake).toThrow(message);
});

test('bad TeX in Markdown throws', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  await expect(markdown('$$\\fraction{1}{2}$$')).rejects.toThrow(/Bad TeX/);
});

test('Markdown leaves money alone, and puts links under the base', async () => {
  expect(await markdown('$5 or $6 [here](/guide/)')).toBe('<p>$5 or $6 <a href="/maths/guide/">here</a></p>');
});

test('“another quantity” is said of that quantity alone, and not of a multiple of it', () => {
  const others = (answer) => answer.slips().filter(({ message }) => message.includes('another quantity'));
  expect(others(grown().amount).map(({ value }) => value)).toContain(210);
  expect(others(grown().amount.times(3))).toEqual([]);
});

test('a link to a calculator says where the answer is, unless it is the large one', () => {
  const where = ({ source, result }) => whereShown(source.worked, result);
  expect(where(grown().amount)).toBe('');
  expect(where(grown().interest)).toMatch(/^, under “Interest/);
});

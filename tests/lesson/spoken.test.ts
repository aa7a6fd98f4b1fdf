import { expect, test } from 'vitest';
import { spoken } from '../../src/components/maths/spoken.ts';

test.each([
  ['1.05^{20}', '1.05 to the power 20'],
  ['A = 2{,}000 \\times 0.3^2', 'A = 2,000 times 0.3 to the power 2'],
  ['i = -0.3, \\quad n = 2', 'i = minus 0.3, n = 2'],
  ['\\text{multiplier} = 4.5 \\div 4', 'multiplier = 4.5 divided by 4'],
  ['\\frac{1.1^{\\periods{n}} - 1}{\\rate{i}}', '(1.1 to the power n minus 1) over (i)'],
  ['\\sqrt[4]{4.5} \\approx \\log 2', 'root 4 of (4.5) is about log 2'],
])('%s is read aloud as “%s”', (tex, words) => {
  expect(spoken(tex)).toBe(words);
});

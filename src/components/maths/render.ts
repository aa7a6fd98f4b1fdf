import katex from 'katex';
import { escapeHtml } from '../../lib/links/html.ts';
import type { Format } from '../../lib/numbers/format.ts';
import { printWorking } from '../../lib/worked/print-working.ts';
import type { Step } from '../../lib/worked/working.ts';
import { KATEX_OPTIONS } from './options.ts';

export function mathsHtml(tex: string, displayMode = false): string {
  return katex.renderToString(tex, { ...KATEX_OPTIONS, displayMode });
}

/** A line of working. Inline maths can wrap on a phone, where display maths cannot. */
export function mathsLine(tex: string): string {
  return `<div class="maths-line">${mathsHtml(`\\displaystyle ${tex}`)}</div>`;
}

/** Steps as the items of a list. `pick` chooses among them by number, from 1. */
export function workingItems(steps: readonly Step[], format: Format, pick?: readonly number[]): string {
  return printWorking(steps, format)
    .filter((_, index) => !pick || pick.includes(index + 1))
    .map(({ say, tex }) => `<li><p>${escapeHtml(say)}</p>${tex.map(mathsLine).join('')}</li>`)
    .join('');
}

export function workingHtml(steps: readonly Step[], format: Format, pick?: readonly number[]): string {
  return `<ol class="steps">${workingItems(steps, format, pick)}</ol>`;
}

import type { Explorable, Shown } from '../../lib/explorables/common/explorable.ts';
import { escapeHtml } from '../../lib/links/html.ts';
import { mathsHtml } from '../maths/render.ts';

/** KaTeX sets a stand-in for each slot, in its HTML and its MathML alike, and the stand-ins are then marked. */
function lineHtml(line: string, slots: Shown['slots']): string {
  const names: string[] = [];
  // The empty group keeps it from merging with words just before it.
  const tex = line.replace(/\\slot\{(\w+)\}/g, (_, name: string) => `{{}\\text{Z${names.push(name) - 1}Z}}`);
  const html = mathsHtml(`\\displaystyle ${tex}`)
    .replace(/<annotation.*?<\/annotation>/s, '')
    .replace(/>Z(\d+)Z</g, (_, index: string) => {
      const name = names[Number(index)] ?? '';
      return ` data-slot="${name}">${escapeHtml(slots[name] ?? '')}<`;
    });
  if (/Z\d+Z/.test(html)) throw new Error(`A slot has run into the text beside it, in: ${line}`);
  return `<div>${html}</div>`;
}

/** Every formula, one on top of another, so that the tallest sets the height and nothing jumps. */
export function builtFormulas({ formulas }: Explorable, { formula, slots }: Shown): string {
  return Object.entries(formulas)
    .map(([name, lines], index) => {
      const shown = formula === undefined ? index === 0 : name === formula;
      const inner = lines.map((line) => lineHtml(line, shown ? slots : {})).join('');
      return `<div data-formula="${name}" class="${shown ? '' : 'stale'}">${inner}</div>`;
    })
    .join('');
}

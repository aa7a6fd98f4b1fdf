import type { Field } from '../../lib/declaration/field.ts';
import type { Widget } from '../widget/widget.ts';

export type Part = 'chart' | 'working' | 'table';

/** What of a calculator is on show. */
export interface CalculatorWidget extends Widget {
  look: Exclude<Widget['look'], 'lesson'>;
  /** The parts that stand open. A working or a table that is left out is folded away. */
  parts: readonly Part[];
  /** The kinds of control that its fields use. The larger ones are scripts of their own. */
  controls: readonly Field['control'][];
  /** The steps on show, by number. */
  steps?: readonly number[];
  /** A sentence with `[name]` for each field or result. */
  text?: string;
}

/** Markup made at build time. The browser keeps what is in the page, so it passes none. */
export interface Built {
  chart: string;
  working: string;
}

export const CHART_HEIGHT = 280;

/** Splits "Put [principal] in for [periods year|years]" into words and named places. */
export function sentenceParts(
  text: string,
): { words?: string; name?: string; one?: string; many?: string }[] {
  return text.split(/\[(.+?)\]/).map((piece, index) => {
    if (index % 2 === 0) return { words: piece };
    const [, name, one, many] = /^(\S+)(?: (.+)\|(.+))?$/.exec(piece) ?? [];
    return { name: name ?? piece, one, many };
  });
}

import * as Plot from '@observablehq/plot';
import { max } from 'd3-array';
import type { RowChart } from '../../lib/worked/chart.ts';
import { BOTTOM_AXIS, bottomAxis, type Canvas, fitAxis } from './axis.ts';
import { beside, colour, keepWithin, write } from './space.ts';
import { LINE_HEIGHT, wrap } from './text.ts';

/** Each row has its name, mark and value side by side or, where that is cramped, its words above its mark. */
export function declareRows({ rows, rule, mark, x: axis }: RowChart, canvas: Canvas): Plot.PlotOptions {
  const { width, height, fontSize } = canvas;
  const [line, ruleName] = [fontSize * LINE_HEIGHT, wrap(rule?.label ?? '', fontSize, width, 1)];
  const [marginTop, marginBottom] = [ruleName.height + 4, fontSize * BOTTOM_AXIS];
  const pitch = Math.min((height - marginTop - marginBottom) / rows.length, fontSize * 6);
  const firstRow = marginTop + (height - marginTop - marginBottom - pitch * (rows.length - 1)) / 2;
  const stacked = width < fontSize * 40 && pitch >= line + 10;
  const mostLines = Math.max(1, Math.min(3, Math.floor((pitch - (stacked ? 10 : 0)) / line)));

  const figures = rows.map((row) => ({ ...row, figure: wrap(row.text, fontSize, width / 2, 1) }));
  const figureRoom = (max(figures, ({ figure }) => figure.width) ?? 0) + fontSize;
  const laid = figures.map((row, index) => {
    const room = stacked ? width - row.figure.width - 8 : Math.min(width * 0.36, width * 0.8 - figureRoom);
    const name = wrap(row.label, fontSize, room, mostLines);
    return { ...row, name, y: firstRow + pitch * index, fill: colour(row.tone) };
  });
  const marginLeft = stacked ? 1 : (max(laid, ({ name }) => name.width) ?? 0) + fontSize;
  const [marginRight, pad] = [stacked ? fontSize : figureRoom, mark === 'dots' ? fontSize : 0];
  const values = [...rows.map(({ value }) => value), rule?.at ?? NaN, mark === 'bars' ? 0 : NaN];
  const x = fitAxis(axis, values, [marginLeft + pad, width - marginRight - pad], canvas);

  // Words above a mark push it down its row.
  const dy = stacked ? Math.max(line, ...laid.map(({ name }) => name.height)) / 2 : 0;
  const thickness = Math.max(2, Math.min((pitch - dy * 2) * 0.55, fontSize * (stacked ? 1.2 : 2)));
  const lane = { y1: 'y', y2: 'y', dy, insetTop: -thickness / 2, insetBottom: -thickness / 2 };
  const above = stacked ? ({ lineAnchor: 'bottom', dy: dy - thickness / 2 - 4 } as const) : {};
  const setting = { ...above, lineHeight: LINE_HEIGHT };
  const words = (part: 'name' | 'figure', look: Plot.TextOptions): Plot.Markish =>
    Plot.text(laid, { y: 'y', text: (row) => row[part].lines.join('\n'), ...setting, ...look });
  const name: Plot.TextOptions = stacked ? { dx: -1 } : { dx: -fontSize * 0.8, textAnchor: 'end' };
  const figure: Plot.TextOptions =
    mark === 'bars' && !stacked && !rule
      ? { x: ({ value }) => Math.max(0, value), dx: 6, textAnchor: 'start' }
      : { frameAnchor: 'right', dx: marginRight };
  // An upright line skips the words, where they lie across the frame.
  const gaps = { ...lane, insetTop: lane.insetTop - 1, insetBottom: dy - pitch / 2 };
  const upright = (at: number, className: string): Plot.Markish =>
    stacked ? Plot.ruleX(laid, { x: () => at, ...gaps, className }) : Plot.ruleX([at], { className });
  const bars = { ...lane, x1: () => 0, x2: 'value', fill: 'fill', className: 'bars' };
  const dots = { x: 'value', y: 'y', dy, r: fontSize * 0.46, fill: 'fill', className: 'spot' };
  const marks = [
    mark === 'bars' ? [Plot.rect(laid, bars), upright(0, 'baseline')] : null,
    mark === 'dots' ? Plot.ruleY(laid, { y: 'y', dy, className: 'gridline' }) : null,
    rule && upright(rule.at, 'guide'),
    rule && write(keepWithin(beside(ruleName, [x.place(rule.at), 0], [0, 1]), width), 'note'),
    mark === 'dots' ? Plot.dot(laid, dots) : null,
    Plot.frame({ anchor: 'bottom', className: 'baseline' }),
    bottomAxis(axis, x, canvas),
    words('name', { ...name, frameAnchor: 'left', className: 'note' }),
    words('figure', { ...figure, fill: 'fill', className: 'name' }),
  ];
  return { marginLeft, marginTop, marginRight, marginBottom, x: x.options, y: { type: 'identity' }, marks };
}

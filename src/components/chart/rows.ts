import * as Plot from '@observablehq/plot';
import { max, range } from 'd3-array';
import type { RowChart } from '../../lib/worked/chart.ts';
import { BOTTOM_AXIS, bottomAxis, type Canvas, canShow, fitAcross } from './axis.ts';
import { beside, colour, keepWithin, pixels } from './space.ts';
import { LINE_HEIGHT, wrap } from './text.ts';

/** Each row has its name, mark and value side by side or, where that is cramped, its words above its mark. */
export function declareRows({ rows, rule, mark, x: axis }: RowChart, canvas: Canvas): Plot.PlotOptions {
  const { width, height, fontSize } = canvas;
  const [line, ruleName] = [fontSize * LINE_HEIGHT, wrap(rule?.label ?? '', fontSize, width, 1)];
  const [marginTop, marginBottom] = [ruleName.height + 4, fontSize * BOTTOM_AXIS];
  const pitch = Math.min((height - marginTop - marginBottom) / rows.length, fontSize * 6);
  const inset = (height - marginTop - marginBottom - pitch * rows.length) / 2;
  const stacked = width < fontSize * 40 && pitch >= line + 10;
  const mostLines = Math.max(1, Math.min(3, Math.floor((pitch - (stacked ? 10 : 0)) / line)));

  const figures = rows.map((row, y) => ({ ...row, y, figure: wrap(row.text, fontSize, width / 2, 1) }));
  const figureRoom = (max(figures, ({ figure }) => figure.width) ?? 0) + fontSize;
  const laid = figures.map((row) => {
    const room = stacked ? width - row.figure.width - 8 : Math.min(width * 0.36, width * 0.8 - figureRoom);
    return { ...row, name: wrap(row.label, fontSize, room, mostLines), fill: colour(row.tone) };
  });
  const marginLeft = stacked ? 1 : (max(laid, ({ name }) => name.width) ?? 0) + fontSize;
  const [marginRight, pad] = [stacked ? fontSize : figureRoom, mark === 'dots' ? fontSize : 0];
  const values = [...rows.map(({ value }) => value), rule?.at ?? NaN, mark === 'bars' ? 0 : NaN];
  const x = fitAcross(axis, values, [marginLeft + pad, width - marginRight - pad], canvas);

  // Words above a mark push it down its row.
  const dy = stacked ? Math.max(line, ...laid.map(({ name }) => name.height)) / 2 : 0;
  const thickness = Math.max(2, Math.min((pitch - dy * 2) * 0.55, fontSize * (stacked ? 1.2 : 2)));
  const [shown, gap] = [laid.filter(({ value }) => canShow(value)), (pitch - thickness) / 2];
  const own = { x: 'value', y: 'y', fill: 'fill', dy };
  const above = stacked ? ({ lineAnchor: 'bottom', dy: dy - thickness / 2 - 4 } as const) : {};
  const words = { y: 'y', lineHeight: LINE_HEIGHT, ...above };
  const name: Plot.TextOptions = stacked ? { dx: -1 } : { dx: -fontSize * 0.8, textAnchor: 'end' };
  const figure: Plot.TextOptions =
    mark === 'bars' && !stacked && !rule
      ? { x: ({ value }) => (canShow(value) ? Math.max(0, value) : 0), dx: 6, textAnchor: 'start' }
      : { frameAnchor: 'right', dx: marginRight };
  // An upright line skips the words, where they lie across the frame.
  const lanes = { y: 'y', dy, insetTop: gap - 1, insetBottom: dy };
  const upright = (at: number, className: string): Plot.Markish =>
    stacked ? Plot.tickX(laid, { x: () => at, ...lanes, className }) : Plot.ruleX([at], { className });
  const guide = (at: number): Plot.Markish => {
    const { left, right } = keepWithin(beside(ruleName, [x.place(at), 0], [0, 1]), width);
    const place = { x: pixels((left + right) / 2), frameAnchor: 'top', dy: 2 - marginTop } as const;
    return [
      upright(at, 'guide'),
      Plot.text(ruleName.lines, { ...place, fill: colour('muted'), className: 'note' }),
    ];
  };
  const marks = [
    mark === 'bars'
      ? [
          Plot.barX(shown, { ...own, insetTop: gap, insetBottom: gap, className: 'bars' }),
          upright(0, 'baseline'),
        ]
      : Plot.ruleY(laid, { y: 'y', dy, className: 'gridline' }),
    rule && canShow(rule.at) ? guide(rule.at) : null,
    mark === 'dots' ? Plot.dot(shown, { ...own, r: fontSize * 0.46, className: 'spot' }) : null,
    Plot.frame({ anchor: 'bottom', className: 'baseline' }),
    bottomAxis(axis, x, canvas),
    Plot.text(laid, {
      ...words,
      ...name,
      text: (row) => row.name.lines.join('\n'),
      frameAnchor: 'left',
      className: 'note',
    }),
    Plot.text(laid, {
      ...words,
      ...figure,
      text: (row) => row.figure.lines[0],
      fill: 'fill',
      className: 'name',
    }),
  ];
  const y = {
    type: 'band',
    domain: range(rows.length),
    inset,
    padding: 0,
    round: false,
    axis: null,
  } as const;
  return { marginLeft, marginTop, marginRight, marginBottom, x: x.options, y, marks };
}

import type { Format } from '../../lib/numbers/format.ts';
import type { Axis, Line, XYChart } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { canShow } from './axis.ts';
import { clamp, holds } from './geometry.ts';
import { type Canvas, crisp, type Scene, stroke, toned } from './scene.ts';
import { svgElement } from './svg.ts';
import { textWidth, wrap } from './text.ts';

interface Reading {
  label: string;
  tone: Tone;
  value: number;
}

function inFull(axis: Axis, value: number, format: Format): string {
  const chosen = axis.ticks?.find(({ at }) => at === value);
  if (chosen) return chosen.label;
  if (axis.kind !== 'year') return format[axis.kind](Number(value.toPrecision(15)));
  const months = Math.round(value * 12);
  const year = Math.floor(months / 12);
  if (months % 12 === 0) return String(year);
  const month = new Date(2000, months - year * 12).toLocaleString('en', { month: 'short' });
  return `${month} ${year}`;
}

/** A series' value at x: a point of its own, or the step that it is holding. Nothing is interpolated. */
function valueAt({ points, stepped }: Line, x: number): number | undefined {
  const last = points.findLast((point) => point[0] <= x + 1e-9);
  const held = stepped && last !== points.at(-1);
  return last && (held || x - last[0] < 1e-9) ? last[1] : undefined;
}

/** Every series of a chart, with a timeline's flows and unlabelled dots as series of one point. */
function readable({ layers, y }: XYChart): Line[] {
  return layers.flatMap((layer): readonly Line[] => {
    if ('series' in layer) return layer.series;
    if (layer.mark === 'dots')
      return layer.dots
        .filter(({ label }) => !label)
        .map(({ at, tone }) => ({ label: y.label, tone, points: [at] }));
    if (layer.mark !== 'arrows' || !y.hidden) return [];
    return layer.arrows.map(({ to, tone }) => ({ label: y.label, tone, points: [to] }));
  });
}

/** The height of each stack of several series. */
function totals({ layers }: XYChart, x: number): Line[] {
  return layers.flatMap((layer): Line[] => {
    if ((layer.mark !== 'areas' && layer.mark !== 'bars') || layer.series.length < 2) return [];
    const total = layer.series.reduce((sum, series) => sum + (valueAt(series, x) ?? NaN), 0);
    return [{ label: 'Total', tone: 'total', points: [[x, total]] }];
  });
}

function readingsAt(chart: XYChart, x: number): Reading[] {
  const readings = [...readable(chart), ...totals(chart, x)].flatMap((series) => {
    const value = valueAt(series, x);
    return value !== undefined && Number.isFinite(value) ? { ...series, value } : [];
  });
  // A dot on a curve would say the same thing twice.
  return readings.filter(
    ({ label, value }, index) =>
      label !== chart.y.label || readings.findIndex((other) => other.value === value) === index,
  );
}

/** Shows the values at the x nearest the pointer. After a touch they stay until the next touch elsewhere. */
export function addTip(svg: SVGSVGElement, chart: XYChart, { frame, scales }: Scene, canvas: Canvas): void {
  if (!scales) return;
  const { width, fontSize, format } = canvas;
  const document = svg.ownerDocument;
  const tip = svgElement(document, 'g', { class: 'readout' });
  const add = (name: string, attributes: Record<string, string | number>, text = ''): void => {
    tip.appendChild(svgElement(document, name, attributes)).textContent = text;
  };

  function draw(x: number, at: number): void {
    const rows = [
      { label: chart.x.label, style: 'axis', text: inFull(chart.x, x, format) },
      ...readingsAt(chart, x).map(({ label, tone, value }) => ({
        label,
        style: toned('name plain', tone),
        text: inFull(chart.y, value, format),
      })),
    ];
    const [pad, pitch] = [fontSize * 0.65, fontSize * 1.45];
    const valueRoom = Math.max(...rows.map(({ text }) => textWidth(text, fontSize))) + fontSize + pad * 2;
    const names = rows.map(({ label }) => wrap(label, fontSize, width - valueRoom - 2, 1));
    const boxWidth = Math.max(...names.map((name) => name.width)) + valueRoom;
    const left = clamp(at > width / 2 ? at - 10 - boxWidth : at + 10, 1, width - boxWidth - 1);
    const top = Math.max(1, frame.top - fontSize);
    tip.replaceChildren();
    add('path', { class: 'baseline', d: stroke([crisp(at), frame.top], [crisp(at), frame.bottom]) });
    for (const line of chart.layers.flatMap((layer) => (layer.mark === 'lines' ? layer.series : []))) {
      const cy = scales?.y.place(valueAt(line, x) ?? NaN) ?? NaN;
      if (holds(frame, [at, cy]))
        add('circle', { class: toned('spot', line.tone), cx: at, cy, r: fontSize / 3 });
    }
    add('rect', { x: left, y: top, width: boxWidth, height: rows.length * pitch + pad, rx: 5 });
    rows.forEach(({ style, text }, index) => {
      const y = top + pad / 2 + pitch * index + fontSize * 1.08;
      add('text', { class: style, x: left + pad, y }, names[index]?.lines[0]);
      add('text', { x: left + boxWidth - pad, y, 'text-anchor': 'end' }, text);
    });
    svg.append(tip);
  }

  const show = (event: PointerEvent): void => {
    const box = svg.getBoundingClientRect();
    const pointer = ((event.clientX - box.left) * width) / box.width;
    let nearest: { x: number; at: number } | undefined;
    for (const [x] of readable(chart).flatMap(({ points }) => points)) {
      const at = canShow(chart.x, x) ? scales.x.place(x) : NaN;
      if (!holds(frame, [at, frame.top])) continue;
      if (!nearest || Math.abs(at - pointer) < Math.abs(nearest.at - pointer)) nearest = { x, at };
    }
    if (nearest) draw(nearest.x, nearest.at);
  };
  const hide = (): void => tip.remove();
  svg.addEventListener('pointerdown', show);
  svg.addEventListener('pointermove', show);
  svg.addEventListener('pointercancel', hide);
  svg.addEventListener('pointerleave', (event) => {
    if (event.pointerType !== 'touch') hide();
    else document.addEventListener('pointerdown', hide, { once: true, capture: true });
  });
}

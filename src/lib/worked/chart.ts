import type { Tone } from './tone.ts';

export interface Axis {
  label: string;
  /** How values are written. Rates are decimals (0.05). A `year` is a calendar year, with months as twelfths. */
  kind: 'money' | 'rate' | 'factor' | 'number' | 'count' | 'year';
}

/** Plain numbers: a chart needs no more than a pixel's precision. */
export type Point = readonly [x: number, y: number];

export interface Series {
  label: string;
  tone: Tone;
  points: readonly Point[];
}

export interface Line extends Series {
  dashed?: boolean;
  /** Marks each point with a dot. */
  dotted?: boolean;
}

export type Layer =
  /** Series with the same x values, stacked from the bottom up. Negative values stack below zero. */
  | { mark: 'areas' | 'bars'; series: readonly Series[] }
  | { mark: 'lines'; series: readonly Line[] }
  | { mark: 'dots'; dots: readonly { at: Point; label?: string; tone: Tone }[] }
  /** A guide right across the chart, at one value of an axis. */
  | { mark: 'rule'; axis: 'x' | 'y'; at: number; label?: string }
  /** Cash flows on a timeline, straight up or down. The label stands by the head. */
  | { mark: 'arrows'; arrows: readonly { from: Point; to: Point; label?: string; tone: Tone }[] };

interface Described {
  /** One sentence that says what the chart shows. It is the caption, and what a screen reader hears. */
  summary: string;
}

export interface XYChart extends Described {
  x: Axis;
  /** Unless it is `log`, it includes zero. `hidden` suits a timeline, whose arrows carry their own values. */
  y: Axis & { log?: boolean; hidden?: boolean };
  layers: readonly Layer[];
}

/** Named things side by side, one to a row. `dots` suit close values, since their axis need not start at zero. */
export interface RowChart extends Described {
  x: Axis;
  mark: 'bars' | 'dots';
  rows: readonly { label: string; value: number; text: string; tone: Tone }[];
  rule?: { at: number; label: string };
}

export type Chart = XYChart | RowChart;

import type { CSSProperties, JSX } from 'preact';
import type { Inputs, Slider } from '../../lib/declaration/field.ts';
import type { Explorable } from '../../lib/explorables/common/explorable.ts';
import type { Format } from '../../lib/numbers/format.ts';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';

/** Every picture is drawn this wide, about a phone's width in pixels, and is scaled to its place. */
export const WIDTH = 360;

/** Something to drag, which sets one field. */
export interface Handle {
  field: string;
  /** Its value, for a screen reader: "3 years". */
  words: string;
  axis: 'x' | 'y';
  /** Its value grows to the left, or down the picture, so the arrow keys along it swap. */
  backwards?: boolean;
  /** Its path is a slant, so it follows a pointer up and down as well as across. */
  slanted?: boolean;
  /** Where it stands at any value, in the link's units. Dragging and tapping pick the value that stands nearest. */
  place(value: number): Point;
  tone: Tone;
  /** The part of the picture and the formula that lights up with it. */
  part?: string;
  /** Written on it, in place of arrows alone. */
  text?: string;
  /** The middle of the thing that it moves, where that is elsewhere. It can be dragged there too. */
  object?: Point;
  /** Each of these stands in for the field's own. */
  label?: string;
  range?: Slider;
  /** In place of a range, where the values are not evenly spaced: 1, 2, 4, 12. */
  stops?: readonly number[];
  value?: number;
  sets?(value: number): Inputs;
}

/** Something to press, which stands in the picture. */
export interface Switch {
  text: string;
  /** For a screen reader, where the text does not say enough. */
  label?: string;
  /** Its centre. */
  at: Point;
  width: number;
  sets: Inputs;
  pressed?: boolean;
  tone?: Tone;
}

export interface Drawn {
  height: number;
  /** SVG, from 0 to `WIDTH` across. */
  picture: JSX.Element;
  handles?: readonly Handle[];
  switches?: readonly Switch[];
  /** Controls of the view's own, as HTML. `over` places an element on a point of the picture. */
  controls?(over: (point: Point) => CSSProperties, lock: readonly string[]): JSX.Element[];
  /** Lets a finger draw on the picture. It is given each stretch of the stroke. */
  stroke?(from: Point, to: Point): void;
}

export interface DrawContext {
  format: Format;
  set(changes: Inputs): void;
  /** What the reader guessed earlier in the lesson, in the link's units. */
  guess?: number;
}

export interface View<Scene = unknown> {
  model: Explorable<Explorable['fields'], Scene>;
  /** Geometry only: every figure comes from the scene. */
  draw(scene: Scene, context: DrawContext): Drawn;
}

/** Ties a drawing to the type of its model's scene. */
export function view<Declared extends Explorable['fields'], Scene>(
  model: Explorable<Declared, Scene>,
  draw: View<Scene>['draw'],
): View<Scene> {
  return { model: model as View<Scene>['model'], draw };
}

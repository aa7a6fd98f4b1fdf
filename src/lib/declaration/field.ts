import type { Format } from '../numbers/format.ts';
import type { Kind } from '../numbers/quantity.ts';
import type { Tone } from '../worked/tone.ts';

/** Each input as a link writes it: `rate=5`, with a point and no grouping. */
export type Inputs = Readonly<Record<string, string>>;

/** A setting that may depend on the other inputs. */
export type Varying<Value> = Value | ((inputs: Inputs) => Value);

export function current<Value extends string | boolean | Slider | undefined>(
  setting: Varying<Value>,
  inputs: Inputs,
): Value {
  return typeof setting === 'function' ? setting(inputs) : setting;
}

export interface FieldContext {
  format: Format;
  inputs: Inputs;
}

/** In the link's units. It never limits what can be typed. */
export type Slider = readonly [min: number, max: number, step: number];

export interface Choice {
  value: string;
  label: string;
  /** Other names that a search finds it by. */
  aliases?: readonly string[];
}

/** Another reading that the reader can take with one tap. */
export interface Offer {
  label: string;
  link: string;
}

export interface Fault {
  /** Names the cause and the fix. */
  error: string;
  /** More typing could mend it, so it is not shown at once. */
  halfTyped?: boolean;
  offers?: readonly Offer[];
}

export interface Typing {
  link: string;
  /** How doubtful text was read. */
  remark?: string;
  offers?: readonly Offer[];
}

export interface FieldOptions {
  label: Varying<string>;
  /** What a link gets that sets other inputs and leaves this one out. Shared links depend on it: never change it. */
  fallback?: string;
  /** Another fallback, for links whose other inputs make the usual one absurd. Never change this either. */
  fallbackFor?(given: Readonly<Partial<Inputs>>): string | undefined;
  help?: Varying<string | undefined>;
  /** Goes under "More options", in the group that it names. */
  more?: boolean | string;
  /** It means nothing while this other input is zero, so a projector then leaves it out. */
  goesWith?: string;
  /** Shares a row with its neighbour. */
  half?: boolean;
  tone?: Tone;
  /** A field that is not in use is not shown, not checked and not written in links. */
  when?(inputs: Inputs): boolean;
}

/** Typed text becomes link text, and link text becomes a value: so a link means just what the page showed. */
export interface Field<Value = unknown> extends FieldOptions {
  control: 'text' | 'lines' | 'select' | 'search' | 'rows';
  fromTyped(text: string, context: FieldContext): Typing | Fault;
  /** Takes any link text. What it cannot read comes back unchanged. */
  toTyped(link: string, context: FieldContext): string;
  read(link: string): { value: Value } | Fault;
  /** Set on fields that hold one number. */
  kind?: Kind;
  affixes?(context: FieldContext, link?: string): { before?: string; after?: string };
  slider?: Varying<Slider | undefined>;
  choices?: readonly Choice[];
  /** A select that also takes a typed value: the label of that box. */
  other?: string;
  placeholder?: string;
  /** Phones' decimal pads have no minus, so only fields that never need one ask for it. */
  decimalPad?: boolean;
}

export const differsFromFallback = ({ fallback }: Field, given?: string): boolean =>
  Number(given) !== Number(fallback ?? '') && given !== fallback;

/** An option that is left as it comes need not be stated, unless it is a figure that the answer uses. */
export const goesWithoutSaying = (field: Field, given?: string): boolean =>
  Boolean(field.more) && !differsFromFallback(field, given) && (Boolean(field.choices) || !Number(given));

/** Lets a field be left blank, in which case its value is `neutral`. */
export function optional<Value>(field: Field<Value>): Field<Value | undefined>;
export function optional<Value>(field: Field<Value>, neutral: Value): Field<Value>;
export function optional<Value>(field: Field<Value>, neutral?: Value): Field<Value | undefined> {
  return {
    placeholder: neutral === undefined ? 'optional' : String(neutral),
    ...field,
    fromTyped: (text, context) => (text.trim() ? field.fromTyped(text, context) : { link: '' }),
    read: (link) => (link ? field.read(link) : { value: neutral }),
  };
}

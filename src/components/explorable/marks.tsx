import type { ComponentChildren, JSX } from 'preact';
import type { Point } from '../../lib/worked/chart.ts';
import type { Tone } from '../../lib/worked/tone.ts';
import { path } from './geometry.ts';

interface Marked {
  tone?: Tone;
  /** The names, with spaces between, of the formula's terms that light it up. */
  part?: string;
}

function marked(
  { tone = 'muted', part }: Marked,
  ...classes: (string | false | undefined)[]
): Record<string, string | undefined> {
  return { class: [`tone-${tone}`, ...classes].filter(Boolean).join(' '), 'data-part': part };
}

interface LabelProps extends Marked {
  /** The middle of its height. */
  at: Point;
  anchor?: 'start' | 'middle' | 'end';
  strong?: boolean;
  small?: boolean;
  /** It stands on a solid block, so it takes the paper's colour. */
  reversed?: boolean;
  /** It stands on a faint block, where a halo would show. */
  bare?: boolean;
  /** A knob stands on it, so it shows only where knobs do not. */
  covered?: boolean;
  children: ComponentChildren;
}

export function Label(props: LabelProps): JSX.Element {
  const { at, anchor = 'middle', strong, small, reversed, bare, covered, children } = props;
  return (
    <text
      x={at[0]}
      y={at[1]}
      dy="0.35em"
      text-anchor={anchor}
      {...marked(
        props,
        strong && 'strong',
        small && 'small',
        reversed && 'reversed',
        bare && 'bare',
        covered && 'covered',
      )}
    >
      {children}
    </text>
  );
}

/** A raised exponent, at the end of a label. */
export function Power({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <tspan dy="-0.45em" font-size="80%">
      {children}
    </tspan>
  );
}

interface BlockProps extends Marked {
  /** Its left and right, and its two ends up and down, each in either order. */
  x: Point;
  y: Point;
  /** A `ghost` is an outline: what is gone, or has yet to come. */
  look?: 'solid' | 'soft' | 'faint' | 'tile' | 'ghost';
  onTap?(): void;
}

export function Block(props: BlockProps): JSX.Element {
  const { x, y, look = 'solid', onTap } = props;
  const size = ([one, other]: Point): string => Math.abs(other - one).toFixed(1);
  return (
    <rect
      x={Math.min(...x)}
      y={Math.min(...y)}
      width={size(x)}
      height={size(y)}
      rx="1.5"
      onClick={onTap && ((event) => (event.stopPropagation(), onTap()))}
      {...marked(props, look, onTap && 'tappable')}
    />
  );
}

/** Many like blocks as one shape, which redraws far faster. */
export function Blocks(
  props: Marked & Pick<BlockProps, 'look'> & { boxes: readonly [x: Point, y: Point][] },
): JSX.Element {
  const { boxes, look = 'solid' } = props;
  const outline = ([[left, right], [from, to]]: [Point, Point]): string =>
    `${path([
      [left, from],
      [right, from],
      [right, to],
      [left, to],
    ])}Z`;
  return <path d={boxes.map(outline).join('')} {...marked(props, 'blocks', look)} />;
}

/** A filled shape. */
export function Area(props: Marked & Pick<BlockProps, 'look'> & { within: readonly Point[] }): JSX.Element {
  return <path d={`${path(props.within)}Z`} {...marked(props, 'area', props.look ?? 'faint')} />;
}

interface LineProps extends Marked {
  /** Points to join, or a ready path. */
  through: readonly Point[] | string;
  look?: 'curve' | 'thin' | 'dashed' | 'dashed-curve' | 'grid';
}

export function Line(props: LineProps): JSX.Element {
  const { through, look = 'thin' } = props;
  return <path d={typeof through === 'string' ? through : path(through)} {...marked(props, 'line', look)} />;
}

export function Dot(props: Marked & { at: Point; hollow?: boolean; radius?: number }): JSX.Element {
  const { at, hollow, radius = 4 } = props;
  return <circle cx={at[0]} cy={at[1]} r={radius} {...marked(props, hollow ? 'hollow' : 'solid')} />;
}

export function Arrow(props: Marked & Pick<LineProps, 'look'> & { from: Point; to: Point }): JSX.Element {
  const { from, to, look = 'curve' } = props;
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]) || 1;
  const head = Math.min(6, length * 0.7);
  const [dx, dy] = [((to[0] - from[0]) / length) * head, ((to[1] - from[1]) / length) * head];
  const barb = (side: number): Point => [to[0] - dx + side * dy * 0.7, to[1] - dy - side * dx * 0.7];
  return <Line {...props} look={look} through={path([from, to]) + path([barb(1), to, barb(-1)])} />;
}

/** A span with a tick at each end. `tick` is their length, and its sign their side. */
export function Bracket(props: Marked & { from: Point; to: Point; tick?: number }): JSX.Element {
  const { from, to, tick = 5 } = props;
  const end = ([x, y]: Point): Point => (from[1] === to[1] ? [x, y + tick] : [x + tick, y]);
  return <Line {...props} through={[end(from), from, to, end(to)]} />;
}

interface GlideProps {
  by: Point;
  /** It is sent on its way by a drag, and is not itself under the finger. */
  flies?: boolean;
  children: ComponentChildren;
}

/** Slides what is in it to a new place, instead of jumping there. */
export function Glide({ by: [x, y], flies, children }: GlideProps): JSX.Element {
  return (
    <g class={flies ? 'flies' : 'glides'} style={{ transform: `translate(${x}px, ${y}px)` }}>
      {children}
    </g>
  );
}

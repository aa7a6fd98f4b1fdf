import type { JSX } from 'preact';
import type { Built } from './layout.ts';
import type { Calculator } from './use-calculator.ts';

/** What each of a calculator's views is given. */
export interface ViewProps {
  calculator: Calculator;
  built: Built;
  /** The chart and the mathematics may load. */
  awake: boolean;
  /** The name of the field that the reader is in. */
  focused?: string;
  /** The link's question, if it asks one. */
  guess: JSX.Element;
}

/** How a calculator is laid out. A page fetches only the layouts that it uses. */
export interface Layout {
  View(props: ViewProps): JSX.Element;
  editor?: Calculator['editor'];
  /** What goes below the view, unless the calculator is asking or projected. */
  Details?(props: Pick<ViewProps, 'calculator' | 'awake'> & { built: string }): JSX.Element;
}

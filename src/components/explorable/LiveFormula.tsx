import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Shown } from '../../lib/explorables/common/explorable.ts';

interface Props extends Pick<Shown, 'slots'> {
  /** Markup from the build. The browser keeps what is in the page, so it passes none. */
  built: string;
  formula: string;
}

/** The unseen MathML is slow to lay out, so it waits this many milliseconds for a drag to pause. */
const MATHML_AFTER = 150;

/** Typeset mathematics can cost a third of a frame, so in a drag it is refilled only this often, in milliseconds. */
const IN_A_DRAG = 80;

/** Shows one of the built formulas, and fills its slots. */
export function LiveFormula({ built, formula, slots }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const all = (selector: string): Iterable<HTMLElement> => box.current?.querySelectorAll(selector) ?? [];

  const filledAt = useRef(0);

  function fill(tag: string): void {
    for (const place of all(`[data-formula]:not(.stale) ${tag}[data-slot]`)) {
      const text = slots[place.dataset.slot ?? ''] ?? '';
      // Keeping the text node spares a recalculation of styles.
      if (!place.firstChild) place.append(text);
      else if (place.firstChild.nodeValue !== text) place.firstChild.nodeValue = text;
    }
  }

  useLayoutEffect(() => {
    function show(): void {
      filledAt.current = performance.now();
      for (const block of all('[data-formula]'))
        block.classList.toggle('stale', block.dataset.formula !== formula);
      fill('span');
    }
    const wait = filledAt.current + IN_A_DRAG - performance.now();
    const timers = [setTimeout(() => fill('mtext'), MATHML_AFTER)];
    if (wait > 0 && box.current?.closest('.picture-body:active')) timers.push(setTimeout(show, wait));
    else show();
    return () => timers.forEach(clearTimeout);
  }, [formula, slots]);

  return <div ref={box} class="live-formula" dangerouslySetInnerHTML={{ __html: built }} />;
}

import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Shown } from '../../lib/explorables/common/explorable.ts';

interface Props extends Pick<Shown, 'slots'> {
  /** Markup from the build. The browser keeps what is in the page, so it passes none. */
  built: string;
  formula: string;
}

/** Shows one of the built formulas, and fills its slots. */
export function LiveFormula({ built, formula, slots }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    for (const block of box.current?.querySelectorAll<HTMLElement>('[data-formula]') ?? []) {
      if (block.classList.toggle('stale', block.dataset.formula !== formula)) continue;
      for (const place of block.querySelectorAll<HTMLElement>('[data-slot]')) {
        const text = slots[place.dataset.slot ?? ''] ?? '';
        if (place.textContent !== text) place.textContent = text;
      }
    }
  }, [formula, slots]);

  return <div ref={box} class="live-formula" dangerouslySetInnerHTML={{ __html: built }} />;
}

import { type ComponentChild, h, hydrate } from 'preact';
import { Guarded } from './Guarded.tsx';
import type { Widget } from './widget.ts';

/** What is folded away costs nothing until it is opened. */
function unfolded(root: Element): Promise<unknown> | undefined {
  const fold = root.closest('details:not([open])');
  return fold
    ? new Promise((resolve) => fold.addEventListener('toggle', resolve, { once: true }))
    : undefined;
}

/** Astro's islands would put every declaration in one script. `load` fetches only what one widget shows. */
export function mountEach<Placed extends Widget>(
  selector: string,
  load: (widget: Placed, root: HTMLElement) => Promise<ComponentChild>,
): void {
  async function mount(root: HTMLElement): Promise<void> {
    const widget = JSON.parse(root.dataset.widget ?? '') as Placed;
    await unfolded(root);
    const view = await load(widget, root);
    const island = root.querySelector('.island');
    if (!island) throw new Error(`The page has no place for ${widget.of}.`);
    // From here on it writes its own money.
    root.dataset.ownCurrency = '';
    // A link's example stays hidden until it is live, and so would the message.
    const onFail = (): string => (root.dataset.state = 'broken');
    hydrate(h(Guarded, { what: 'This example', of: root, onFail }, view), island);
  }

  for (const root of document.querySelectorAll<HTMLElement>(selector)) {
    root.dataset.started = '';
    delete root.dataset.failed;
    mount(root).catch((error: unknown) => {
      root.dataset.failed = '';
      delete document.documentElement.dataset.present;
      console.error(error);
    });
  }
}

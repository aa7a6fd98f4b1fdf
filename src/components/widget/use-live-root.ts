import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { SetupState } from './use-setup.ts';

/** For a widget's outermost element. Tells the page once the link is applied, and while it is being projected. */
export function useLiveRoot({ live, setup: { present } }: SetupState): RefObject<HTMLDivElement> {
  const root = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (live) root.current?.closest('[data-widget]')?.setAttribute('data-state', 'live');
  }, [live]);

  useLayoutEffect(() => {
    if (!present) return;
    document.documentElement.setAttribute('data-present', '');
    return () => document.documentElement.removeAttribute('data-present');
  }, [present]);

  return root;
}

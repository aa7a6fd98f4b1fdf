import type { DOMAttributes, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Pointing at a term lights its part of the picture, and the other way round. Returns handlers for `root`. */
export function useLighting(root: RefObject<HTMLElement>): DOMAttributes<HTMLDivElement> {
  const lit = useRef('');

  function paint(): void {
    for (const element of root.current?.querySelectorAll('[data-part], [data-lit]') ?? []) {
      const parts = element.getAttribute('data-part')?.split(' ') ?? [];
      element.toggleAttribute('data-lit', parts.includes(lit.current));
    }
  }

  function light(target: EventTarget | null): void {
    const parts = target instanceof Element && target.closest('[data-part]')?.getAttribute('data-part');
    lit.current = (parts && parts.split(' ')[0]) || '';
    paint();
  }

  // A redrawn picture may have new parts.
  useLayoutEffect(paint);

  return {
    onPointerOver: ({ target }) => light(target),
    // What a finger has lit stays lit, since the finger was hiding it.
    onPointerLeave: ({ pointerType }) => pointerType === 'mouse' && light(null),
    onFocusIn: ({ target }) => light(target),
    onFocusOut: () => light(null),
  };
}

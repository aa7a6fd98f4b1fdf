import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { useSharing } from '../widget/use-sharing.tsx';
import type { WidgetState } from '../widget/use-outcome.ts';

/** Reset, share, embed and projector, folded into one button. */
export function PictureMenu({ state }: { state: WidgetState }): JSX.Element {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLButtonElement>(null);
  const { share, dialog } = useSharing(state);

  useEffect(() => {
    if (!open) return;
    const closeIfOutside = ({ target }: Event): void => {
      if (!opener.current?.parentElement?.contains(target as Node)) setOpen(false);
    };
    const events = ['pointerdown', 'focusin'];
    events.forEach((name) => document.addEventListener(name, closeIfOutside));
    return () => events.forEach((name) => document.removeEventListener(name, closeIfOutside));
  }, [open]);

  function close(): void {
    setOpen(false);
    opener.current?.focus();
  }

  const item = (label: string, act: () => void): JSX.Element => (
    <button type="button" onClick={() => (close(), act())}>
      {label}
    </button>
  );

  return (
    <>
      <div class="picture-menu needs-script" onKeyDown={({ key }) => key === 'Escape' && close()}>
        <button
          ref={opener}
          type="button"
          class="icon-button"
          aria-label="Reset, share or project this picture"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          ⋯
        </button>
        <div hidden={!open}>
          {item('Reset', state.reset)}
          {item('Share', () => share('link'))}
          {item('Embed', () => share('embed'))}
          {item('Projector', () => state.change({ present: true }))}
        </div>
      </div>
      {dialog}
    </>
  );
}

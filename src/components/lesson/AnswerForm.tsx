import type { ComponentChildren, JSX, TargetedSubmitEvent } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface Props {
  class?: string;
  children: ComponentChildren;
  onSubmit?(typed: string): void;
}

/** Sends the text of its one box, even if Enter was pressed before this script arrived. */
export function AnswerForm({ class: names, children, onSubmit }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);

  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    onSubmit?.(event.currentTarget.querySelector('input')?.value ?? '');
  }

  useEffect(() => {
    if (form.current?.hasAttribute('data-sent')) form.current.querySelector('button')?.click();
  }, []);

  // A form whose method is "dialog" goes nowhere, with or without a script.
  return (
    <form ref={form} class={names} method="dialog" onSubmit={submit}>
      {children}
    </form>
  );
}

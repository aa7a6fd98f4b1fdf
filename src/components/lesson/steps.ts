function step(derivation: Element, all: boolean): void {
  const waiting = [...derivation.querySelectorAll<HTMLElement>('li:not(:first-child, .reached)')];
  const shown = all ? waiting : waiting.slice(0, 1);
  for (const move of shown) move.classList.add('reached');
  if (shown.length < waiting.length) return;
  // The buttons go, so the keyboard is left on the first move that they brought.
  shown[0]?.setAttribute('tabindex', '-1');
  shown[0]?.focus({ preventScroll: true });
  derivation.querySelector('.step-buttons')?.setAttribute('hidden', '');
}

export function startSteps(): void {
  document.addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLElement>('[data-step]') : null;
    const derivation = button?.closest('.derivation');
    if (derivation) step(derivation, button?.dataset.step === 'all');
  });
}

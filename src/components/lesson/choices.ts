import { quoteGuess } from './quote-guess.ts';

function choose(question: HTMLElement, chosen: HTMLButtonElement): void {
  const buttons = [...question.querySelectorAll<HTMLButtonElement>('.choices > button')];
  const replies = question.querySelectorAll<HTMLElement>('.replies > *');
  const reveal = question.querySelector<HTMLDetailsElement>('.reveal');
  // A prediction takes one guess. Any other question can be tried again.
  if (reveal?.classList.contains('made')) return;
  buttons.forEach((button, index) => {
    button.setAttribute('aria-pressed', String(button === chosen));
    replies[index]?.toggleAttribute('hidden', button !== chosen);
    if (reveal) button.setAttribute('aria-disabled', 'true');
  });
  if (!reveal) return;
  reveal.classList.add('made');
  reveal.open = true;
  quoteGuess(question.dataset.question ?? '', chosen.textContent?.trim());
}

export function startChoices(): void {
  document.addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLButtonElement>('.choices > button') : null;
    const question = button?.closest<HTMLElement>('[data-question]');
    if (button && question) choose(question, button);
  });
}

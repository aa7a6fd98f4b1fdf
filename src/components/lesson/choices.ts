import { standingAfter } from '../../lib/progress/records.ts';
import { lessonRecord } from '../progress/names.ts';
import { keep, recall } from '../progress/store.ts';
import { quoteGuess } from './quote-guess.ts';

const buttonsOf = (question: Element): HTMLButtonElement[] => [
  ...question.querySelectorAll<HTMLButtonElement>('.choices > button'),
];
const recordOf = ({ dataset }: HTMLElement): string => lessonRecord(location, dataset.question);

function show(question: HTMLElement, chosen: HTMLButtonElement): void {
  const replies = question.querySelectorAll<HTMLElement>('.replies > *');
  const reveal = question.querySelector<HTMLDetailsElement>('.reveal');
  buttonsOf(question).forEach((button, index) => {
    button.setAttribute('aria-pressed', String(button === chosen));
    replies[index]?.toggleAttribute('hidden', button !== chosen);
    if (reveal) button.setAttribute('aria-disabled', 'true');
  });
  if (!reveal) return;
  reveal.classList.add('made');
  reveal.open = true;
  const id = question.dataset.question ?? '';
  quoteGuess(id, { text: chosen.textContent?.trim() ?? '', right: chosen.hasAttribute('data-right') });
  markOnceSettled(
    question,
    document.querySelector(`[data-guess-of="${id}"][data-if-right]`)?.closest('.found'),
  );
}

/** A held prediction shows its answer when the passage that settles it is unveiled. One that a link has unveiled already settles nothing. */
function markOnceSettled(question: Element, passage?: Element | null): void {
  if (!passage) return;
  const mark = (): void => question.querySelector('.choices')?.classList.remove('held');
  new MutationObserver(mark).observe(passage, { attributeFilter: ['class'] });
}

function choose(question: HTMLElement, chosen: HTMLButtonElement): void {
  // A prediction takes one guess. Any other question can be tried again.
  if (question.querySelector('.reveal.made')) return;
  show(question, chosen);
  const finished = chosen.hasAttribute('data-right') || Boolean(question.querySelector('.reveal'));
  keep(recordOf(question), {
    number: buttonsOf(question).indexOf(chosen),
    standing: standingAfter(recall(recordOf(question)), finished),
  });
}

export function startChoices(): void {
  for (const question of document.querySelectorAll<HTMLElement>('[data-question]')) {
    const chosen = buttonsOf(question)[recall(recordOf(question))?.number ?? -1];
    if (chosen) show(question, chosen);
  }
  document.addEventListener('click', ({ target }) => {
    const button = target instanceof Element ? target.closest<HTMLButtonElement>('.choices > button') : null;
    const question = button?.closest<HTMLElement>('[data-question]');
    if (button && question) choose(question, button);
  });
}

// Everything that a lesson's author needs, from one import. See docs/writing-a-lesson.md.
export { default as Explorable } from '../explorable/Explorable.astro';
export { default as Aside } from './Aside.astro';
export { default as Blanks } from './Blanks.astro';
export { default as Check } from './Check.astro';
export { default as Example } from './Example.astro';
export { figure, figures, grow, tex } from './figure.ts';
export { default as Keys } from './Keys.astro';
export { default as Maths } from './Maths.astro';
export { default as Moved } from './Moved.astro';
export { default as Pick } from './Pick.astro';
export { default as Predict } from './Predict.astro';
export { default as RealPrices } from './RealPrices.astro';
export { default as Steps } from './Steps.astro';
export { default as Term } from './Term.astro';
export { default as Tone } from './Tone.astro';
export { default as Try } from './Try.astro';
export { default as WrongLine } from './WrongLine.astro';
export { default as YourGuess } from './YourGuess.astro';

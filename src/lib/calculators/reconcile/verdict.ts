// What the reconciler says, for each of its four verdicts.
import { roundTo } from '../../finance/decimal.ts';
import { MOST_MATCHES, type Reconciled } from '../../finance/reconcile.ts';
import type { Working } from '../../finance/reconcile/candidate.ts';
import { paymentCount } from '../../finance/reconcile/loan-methods.ts';
import { type Note, notesOf, type Worked } from '../../worked/worked.ts';
import { compounded, fineRate } from '../common/words.ts';
import { linkTo, workingLink } from './links.ts';
import { type Asked, workingStep } from './steps.ts';
import { FIGURE_WORDS, figureWords, methodWords } from './words.ts';

function answer(match: string, explanation: string): Worked['results'] {
  return [
    { name: 'match', label: 'The verdict', text: match },
    { name: 'explanation', label: 'The explanation', text: explanation },
  ];
}

const explain = (working: Working, { problem, format }: Asked, more = ''): string =>
  `${methodWords(working, problem, format)}${more}. Your figure is taken as ${figureWords(working)}.`;

function apyRemark(best: Working, { problem, format }: Asked): string | false {
  if (best.figure === 'payment') return false;
  const { compounding, reading, rounding } = best.method;
  return (
    !reading &&
    !rounding &&
    compounding !== 'simple' &&
    String(compounding) !== '1' &&
    `If ${format.rate(problem.rate)} is an APY or AER, it was taken for a nominal rate. That is a slip: an APY already includes the compounding.`
  );
}

function matched(best: Working, { verdict, workings: all }: Reconciled, asked: Asked): Worked {
  const { problem, observed, format } = asked;
  const matches = all.slice(0, MOST_MATCHES);
  const figure = format.money(observed.value, observed.places);
  const listed = (working: Working, index: number): string =>
    `${index + 1}. ${methodWords(working, problem, format)}${figureWords(working) === figureWords(best) ? '' : `, taking it as ${figureWords(working)}`}.`;
  // The explanation already names a lone method.
  const notes = matches.flatMap((working, index): Note[] => {
    const link = workingLink(working, problem);
    if (matches.length > 1) return [{ text: listed(working, index), link }];
    return link ? [{ text: 'A calculator can show this method in full.', link }] : [];
  });
  const fits =
    all.length > 1
      ? `${all.length > MOST_MATCHES ? `More than ${MOST_MATCHES}` : all.length} methods fit: each gives ${figure} to the last digit. The simplest comes first.`
      : `Just one of the usual methods gives ${figure} to the last digit.`;
  const trust =
    verdict === 'exact'
      ? 'A figure picked at random would rarely fit so well.'
      : 'But a figure picked at random could fit as well, so give more digits if you have them.';
  return {
    results: answer(verdict === 'exact' ? 'Exact match' : 'Possible match', explain(best, asked)),
    sentence: `${fits} ${trust}`,
    notes: [...notes, ...notesOf([apyRemark(best, asked)])],
    steps: () => matches.map((working) => workingStep(working, asked)),
  };
}

function near(best: Working, { onRealDays, roundRate }: Reconciled, given: Asked): Worked {
  const { problem, format } = given;
  const places = Math.max(given.observed.places, format.currency.decimals);
  const asked = { ...given, observed: { ...given.observed, places } };
  const gap = given.observed.value.minus(roundTo(best.value, places));
  const by = `${format.money(gap.abs(), places)} ${gap.gt(0) ? 'more' : 'less'}`;
  const [least, most] = onRealDays?.map((figure) => format.money(figure)) ?? [];
  const days = least === most ? `about ${least}` : `from ${least} to ${most}, depending on the start date`;
  const varies =
    onRealDays && best.figure === 'payment' ? ', which on real days varies with the start date' : '';
  return {
    results: answer(`Near miss, by ${format.money(gap.abs(), places)}`, explain(best, asked, varies)),
    sentence: `No usual method gives every digit. The closest plain one gives ${format.money(best.value, places)}, and your figure is ${by}.`,
    notes: [
      {
        text: onRealDays
          ? `Counting real days could close the gap: that gives ${days}. If you know the date, give it under More options.`
          : 'A small gap can come from rounding, from a few days more or less, or from a slightly different rate.',
        link: workingLink(best, problem),
      },
      ...notesOf([
        roundRate && `Check the rate, too: ${format.rate(roundRate)}, compounded yearly, gives every digit.`,
      ]),
    ],
    steps: () => [workingStep(best, asked)],
  };
}

function unmatched({ figure: kind, impliedRate }: Reconciled, { problem, observed, format }: Asked): Worked {
  const figure = format.money(observed.value, observed.places);
  const sentence = `No usual convention or slip gives ${figure}, or comes near it. Look for a fee or a change of rate. If it is one month’s interest, make the time one month.`;
  const tried = {
    say: `Each usual method was worked out and rounded as your figure is. None came to ${figure}.`,
  };
  const none = 'None of the usual methods fits';
  if (!impliedRate)
    return {
      results: answer(
        'None found',
        `${none}. Your figure is too far out for a slightly different rate to explain.`,
      ),
      sentence,
      steps: () => [tried],
    };

  const implied = fineRate(impliedRate, 4);
  const { principal, years, deposit, depositsPerYear } = problem;
  const rate = `${format.quantity(implied, implied.decimals)} a year, ${compounded(kind === 'payment' ? depositsPerYear : 1, format)}`;
  const percent = roundTo(impliedRate.times(100), 8).toFixed();
  const link =
    kind === 'payment'
      ? linkTo('loan', {
          principal,
          rate: percent,
          periods: paymentCount(problem),
          paymentsPerYear: depositsPerYear,
        })
      : linkTo('compound-interest', { principal, rate: percent, years, deposit, depositsPerYear });
  return {
    results: [
      ...answer('None found', `${none}. As ${FIGURE_WORDS[kind]}, your figure implies ${rate}.`),
      { name: 'impliedRate', label: 'Implied rate', ...implied },
    ],
    sentence,
    notes: [
      {
        text: `It would take ${rate}${deposit.isZero() ? '' : ', with each deposit at the end of its period'}.`,
        link,
      },
    ],
    steps: () => [tried, { say: `Working backwards from ${figure} gives ${rate}.` }],
  };
}

export function verdict(found: Reconciled, asked: Asked): Worked {
  const [best] = found.workings;
  if (!best) return unmatched(found, asked);
  return (found.verdict === 'near' ? near : matched)(best, found, asked);
}

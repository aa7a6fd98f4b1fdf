import { periodName } from '../../declaration/choice-fields.ts';
import { ONE, snap, sumOf } from '../../finance/decimal.ts';
import { hasPartPeriods } from '../../finance/part-periods.ts';
import { projectSavings, type SavingsProjection } from '../../finance/savings.ts';
import type { Format } from '../../numbers/format.ts';
import { plural } from '../../numbers/words.ts';
import { calc, joined, line, type Step, term } from '../../worked/working.ts';
import { multiplierOver, steppedFactor, tex } from '../common/steps.ts';
import { gainOrLoss } from '../common/words.ts';
import { depositFactorStep } from './deposit-step.ts';
import { steppedDeposits } from './part-periods.ts';
import type { SolvedTerms, Solved } from './solved.ts';

/** With no principal to grow, only the rate and the count are needed. */
function factorSteps(
  { annualRate, compounding, feeRate, partPeriod }: SolvedTerms,
  unit: SavingsProjection,
  grows: boolean,
): Step[] {
  const [r, t, gross] = [
    term('rate', annualRate),
    term('time', unit.years),
    term('factor', unit.grossFactor),
  ];
  const steps: Step[] = [];
  if (typeof compounding !== 'string' && unit.periodicRate && unit.periods) {
    const [i, n] = [term('rate', unit.periodicRate), term('time', unit.periods)];
    if (!compounding.eq(1)) {
      steps.push({
        say: `Find the rate for one ${periodName(compounding)}, and count the ${plural(periodName(compounding))}.`,
        lines: [line('i', calc`${r} / ${compounding}`, i), line('n', calc`${compounding} * ${t}`, n)],
      });
    }
    if (!grows) return steps;
    steps.push(
      partPeriod === 'simple' && !unit.periods.isInteger()
        ? {
            say: 'Compound the whole periods, and give the part that is left simple interest. That is the factor.',
            lines: [line('', steppedFactor(unit.periodicRate, unit.periods), gross)],
          }
        : {
            say: 'Raise the multiplier to the number of periods. That is the compound factor.',
            lines: [line('(1 + i)^n', calc`(1 + ${i})^${n}`, gross)],
          },
    );
  } else if (!grows) {
    return steps;
  } else if (compounding === 'simple') {
    const say = 'Simple interest is the same amount each year, so the factor has no power in it.';
    steps.push({ say, lines: [line(tex`1 + i\,n`, calc`1 + ${r} * ${t}`, gross)] });
  } else {
    const say = 'With continuous compounding, the factor is a power of e.';
    steps.push({ say, lines: [line('e^{rt}', calc`exp(${r} * ${t})`, gross)] });
  }
  if (feeRate.isZero()) return steps;
  const net = line('', calc`${gross} * (1 - ${term('rate', feeRate)})^${t}`, term('factor', unit.factor));
  return [...steps, { say: 'The fee takes its share each year, which shrinks the factor.', lines: [net] }];
}

/** With one sum and no fee, the rate and the time each have a formula. */
function directSolution({ unknown, account, target, end }: Solved): Step | undefined {
  const { principal, annualRate, compounding: m, deposit, feeRate } = account;
  if (!deposit.isZero() || !feeRate.isZero() || end.years.isZero() || target.isZero()) return undefined;
  const [r, t] = [term('rate', annualRate), term('time', end.years)];
  const ratio = calc`${term('money', target)} / ${term('money', principal, 'principal')}`;
  const [symbol, found, other] = unknown === 'rate' ? (['r', r, t] as const) : (['t', t, r] as const);
  if (typeof m === 'string') {
    const undone = m === 'simple' ? calc`(${ratio} - 1)` : calc`ln(${ratio})`;
    const say = `Undo the ${m === 'simple' ? 'adding' : 'power of e with a logarithm'}, then divide.`;
    return { say, lines: [line(symbol, calc`${undone} / ${other}`, found)] };
  }
  return unknown === 'rate'
    ? {
        say: 'A root undoes the power, and leaves the rate for one period. Multiply by the periods in a year.',
        lines: [line('r', calc`${m} * ((${ratio})^(1 / (${m} * ${t})) - 1)`, r)],
      }
    : {
        say: 'Logarithms count the periods. Divide by the periods in a year.',
        lines: [line('t', calc`ln(${ratio}) / (${m} * ln(1 + ${r} / ${m}))`, t)],
      };
}

function balanceStep({ unknown, account, target, end }: Solved, unit: SavingsProjection): Step {
  const [P, D] = [term('money', account.principal, 'principal'), term('money', account.deposit, 'deposits')];
  const [A, factor, S] = [
    term('money', target),
    term('factor', unit.factor),
    term('factor', unit.grownDeposits),
  ];
  const pays = !account.deposit.isZero();
  if (unknown === 'principal') {
    const say = `${pays ? 'Take what the payments come to from the target, then divide' : 'Divide the target'} by the factor.`;
    const needed = pays ? calc`(${A} - ${D} * ${S})` : A;
    return { say, lines: [line(tex`\principal{P}`, calc`${needed} / ${factor}`, P)] };
  }
  if (unknown === 'deposit' && P.value.isZero()) {
    return { say: 'Divide the target by S.', lines: [line(tex`\deposits{D}`, calc`${A} / ${S}`, D)] };
  }
  if (unknown === 'deposit') {
    const say = 'The payments must make up what the starting amount does not. Divide that gap by S.';
    return { say, lines: [line(tex`\deposits{D}`, calc`(${A} - ${P} * ${factor}) / ${S}`, D)] };
  }
  const parts = [
    ...(pays && P.value.isZero() ? [] : [calc`${P} * ${factor}`]),
    ...(pays ? [calc`${D} * ${S}`] : []),
  ];
  if (!end.ranOut) {
    const products = [
      (!pays || P.value.gt(0)) && 'the starting amount by the factor',
      pays && 'the payment by S',
    ];
    const say = `Multiply ${products.filter(Boolean).join(' and ')}. ${parts.length > 1 ? 'Add, and round' : 'Round'} only now.`;
    return { say, lines: [line('A', joined('+', parts), term('money', end.amount))] };
  }
  const overdrawn = snap(sumOf(P.value.times(factor.value), D.value.times(S.value)));
  const say = 'At this moment a full withdrawal would leave nothing, or less. So the account stops at zero.';
  return { say, lines: [line('', joined('+', parts), term('money', overdrawn))] };
}

function closingSteps({ account, end }: Solved): Step[] {
  const { annualRate: rate, compounding, inflation } = account;
  const A = term('money', end.amount);
  const { label, tone } = gainOrLoss(end.interest);
  const paid = end.deposited.isZero() ? calc`` : calc`- ${term('money', end.deposited, 'deposits')}`;
  const gain = calc`${A} - ${term('money', account.principal, 'principal')} ${paid}`;
  const steps: Step[] = [
    {
      say: `Take away the starting sum${end.deposited.isZero() ? '' : end.deposited.lt(0) ? ', and add back what was withdrawn' : ' and the deposits'}, to find the ${label.toLowerCase()}.`,
      lines: [line('', gain, term('money', end.interest, tone))],
    },
  ];
  if (inflation) {
    const real = calc`${A} / (1 + ${term('rate', inflation)})^${term('time', end.years)}`;
    const say = 'Divide by what prices were multiplied by, to get the balance in today’s money.';
    steps.push({ say, lines: [line('', real, term('money', end.realAmount))] });
  }
  if (compounding === 'continuous' || (compounding !== 'simple' && !compounding.eq(1))) {
    const effective = calc`${multiplierOver({ rate, compounding }, ONE)} - 1`;
    const say = `The effective rate is what one whole year ${rate.lt(0) ? 'takes away' : 'adds'}, before any fee.`;
    steps.push({ say, lines: [line('', effective, term('rate', end.effectiveRate))] });
  }
  return steps;
}

export function savingsSteps(solved: Solved, format: Format): Step[] {
  const { unknown, account, end } = solved;
  const searched = unknown === 'rate' || unknown === 'years';
  const direct = searched && !solved.stepped && directSolution(solved);
  if (direct) return [direct, ...closingSteps(solved)];

  const emptied = unknown !== 'principal' && unknown !== 'deposit' && end.ranOut;
  const stop = emptied && { years: emptied.years, closingDeposit: true };
  const pays = !account.deposit.isZero() || unknown === 'deposit';
  const unit = projectSavings({ ...account, ...stop, principal: 0, deposit: pays ? 1 : 0 });
  const stepped =
    account.partPeriod === 'simple' && hasPartPeriods({ ...account, years: unit.years, deposit: ONE });
  const found = unknown === 'rate' ? format.rate(account.annualRate) : format.span(end.years, 'year');
  const search = {
    say: end.years.isZero()
      ? 'The target is met at the very start. Here is the check.'
      : `No formula gives this directly, so it is found by closing in on it: ${found}. Here is the check.`,
  };
  return [
    ...(searched ? [search] : []),
    ...factorSteps(account, unit, !pays || unknown === 'principal' || account.principal.gt(0)),
    ...(pays
      ? [(stepped && unit.depositCount ? steppedDeposits : depositFactorStep)(account, unit, format)]
      : []),
    balanceStep(solved, unit),
    ...closingSteps(solved),
  ];
}

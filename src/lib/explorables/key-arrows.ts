import { moneyField } from '../declaration/number-fields.ts';
import { Decimal } from '../finance/decimal.ts';
import { futureValue } from '../finance/tvm.ts';
import { type Running, runningTotal, signed } from './common/deal.ts';
import { explorable } from './common/explorable.ts';
import { bySign, equals, part, sign, slot, tex } from './common/formula.ts';

const PLAN = { n: new Decimal(3), rate: new Decimal('0.1'), pv: new Decimal(-1000), pmt: new Decimal(-500) };

function solved(pv: Decimal, pmt: Decimal): Running {
  const fv = futureValue({ rate: PLAN.rate, periods: PLAN.n, presentValue: pv, payment: pmt });
  return runningTotal({ ...PLAN, pv, pmt, fv });
}

const meant = solved(PLAN.pv, PLAN.pmt);

export default explorable({
  id: 'key-arrows',
  title: 'One lost minus sign',
  prompt: 'Drag PV up through the line, and watch the answer that the calculator gives for FV.',
  fields: {
    pv: moneyField({ label: 'PV', fallback: '-1000', min: -1000, max: 1000, slider: [-1000, 1000, 500] }),
  },
  formulas: { main: [tex`${part('fv', 'total', tex`\text{FV} ${sign('equals')} ${slot('fv')}`)}`] },

  show({ pv }, { format }) {
    const running = solved(pv, PLAN.pmt);
    const { fv } = running.deal;
    const [first, back] = [format.sum(pv.abs()), format.sum(fv)];
    return {
      scene: { running, meant },
      results: [{ name: 'fv', label: 'FV, future value', kind: 'money', value: fv }],
      sentence: bySign(
        pv,
        `You start by paying in ${first}. At the end, ${back} comes back to you.`,
        `You start with nothing. At the end, ${back} comes back to you.`,
        `You start by borrowing ${first}. Your payments clear that first, so only ${back} comes back.`,
      ),
      slots: { fv: signed(fv, format), equals: equals(0, fv) },
      goal: { text: 'make PV +1,000', met: pv.eq(1000) },
    };
  },
});

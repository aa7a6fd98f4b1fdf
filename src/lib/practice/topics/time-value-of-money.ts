import type { QuestionKind } from '../question.ts';
import { fromPercent, wrongTiming } from '../slips.ts';

export default [
  {
    id: 'annuity-value',
    make({ pick, between, sum }) {
      const [payment, rate, periods] = [between(1000, 12000, 500), between(3, 9), between(4, 20)];
      return {
        text: pick(
          `A prize pays ${sum(payment)} at the end of each year for ${periods} years. What is it worth today, at ${rate}% a year?`,
          `Solar panels will save ${sum(payment)} at each year’s end for ${periods} years. At ${rate}% a year, what is the present value of the savings?`,
        ),
        calculator: 'tvm',
        inputs: { solve: 'pv', pmt: -payment, fv: 0, rate, periods },
        result: 'pv',
        hint: 'Add the payments up at the last date, as for regular deposits. Then divide by the compound factor to bring that total back to today.',
        slips: (rework) => [
          [payment * periods, 'That adds the payments as they are. Later ones are worth less today.'],
          [
            rework({ solve: 'fv', pv: 0 }, 'fv'),
            'That is their value at the end. The question asks for their value today.',
          ],
          [
            rework({ pmt: 0, fv: -payment * periods }),
            'That discounts every payment from the last year. Most of them come sooner.',
          ],
          [
            rework({ timing: 'begin' }),
            'That puts each payment at the start of its year. These come at the end.',
          ],
        ],
      };
    },
  },
  {
    id: 'drawdown',
    make({ pick, between, sum }) {
      const [fund, rate, periods] = [between(20000, 300000, 10000), between(2, 7, 0.5), between(5, 25, 5)];
      return {
        text: pick(
          `A fund of ${sum(fund)} earns ${rate}% a year. What equal withdrawal at each year’s end empties it in exactly ${periods} years?`,
          `A gift of ${sum(fund)} is to pay the same scholarship at the end of each of the next ${periods} years, leaving nothing. It earns ${rate}% a year. How much is each scholarship?`,
        ),
        calculator: 'tvm',
        inputs: { solve: 'pmt', pv: -fund, fv: 0, rate, periods },
        result: 'pmt',
        hint: 'Find what withdrawals of 1 a year are worth today. How many times does that fit into the fund?',
        slips: (rework) => [
          [fund / periods, 'That leaves out the interest that the fund earns as it runs down.'],
          [
            fromPercent(rate).times(fund),
            'That is one year’s interest. Taking only that would never empty the fund.',
          ],
          [
            rework({ pv: 0, fv: -fund }),
            'That is the payment that builds up such a fund. Here the fund is there at the start, so it is PV.',
          ],
          [
            rework({ timing: 'begin' }),
            'That takes each payment at the start of its year. These come at the end.',
          ],
        ],
      };
    },
  },
  {
    id: 'annuity-due',
    make({ pick, between, sum }) {
      const [start, payment, rate, periods] = [
        between(2000, 9000, 500),
        between(300, 1500, 100),
        between(3, 8),
        between(5, 15),
      ];
      return {
        text: pick(
          `An account holds ${sum(start)}. You add ${sum(payment)} at the start of each year, beginning today, and it earns ${rate}% a year. What is in it at the end of year ${periods}?`,
          `A fund of ${sum(start)} earns ${rate}% a year. For ${periods} years, another ${sum(payment)} goes in on the first day of each year. Find its future value at the end of the last year.`,
        ),
        calculator: 'tvm',
        inputs: { solve: 'fv', pv: -start, pmt: -payment, rate, periods, timing: 'begin' },
        result: 'fv',
        hint: 'Carry the starting sum and the payments to the last date, and add. Each payment grows for a year longer than if it came at the year’s end.',
        slips: (rework) => [
          wrongTiming(rework, 'end'),
          [
            rework({ pmt: payment }).abs(),
            'That gives the payments the opposite sign to the starting sum, as if they were taken out.',
          ],
          [rework({ pv: 0 }), 'That is the payments alone. The starting sum grows too.'],
        ],
      };
    },
  },
] satisfies QuestionKind[];

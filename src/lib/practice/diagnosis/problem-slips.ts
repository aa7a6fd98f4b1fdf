// The slips of misreading a problem: another of its results, or the answer to one that differs in one input.
import { type Declaration, fieldsInUse } from '../../declaration/declaration.ts';
import { current, type Field, type Inputs } from '../../declaration/field.ts';
import { workOut } from '../../declaration/outcome.ts';
import type { Format } from '../../numbers/format.ts';
import type { NumberResult, Worked } from '../../worked/worked.ts';
import type { Slipped } from './slipped.ts';

export interface Posed {
  declaration: Declaration;
  inputs: Inputs;
  format: Format;
  worked: Worked;
  result: NumberResult;
}

/** These change how a problem is shown, or make it another problem altogether. */
const NOT_MISREAD = ['solve', 'unit', 'period', 'scale', 'series', 'plan'];
const RARE_CHOICES = ['26', '52'];

function misreadings(field: Field, given: string, label: string): [link: string, message: string][] {
  if (field.choices)
    return field.choices.flatMap(({ value, label: other }) =>
      value === given || !value || RARE_CHOICES.includes(value)
        ? []
        : [
            [
              value,
              `That would be right if the question said “${label}: ${other.replace(/ \(\d+\)$/, '')}”. Read that part again.`,
            ],
          ],
    );
  const value = Number(given);
  if (!value) return [];
  const times: Record<string, [number, string][]> = {
    rate: [
      [0, `That leaves out the ${label.toLowerCase()}.`],
      [-value, `That gives the ${label.toLowerCase()} the wrong sign.`],
      [value * 12, 'That uses a rate twelve times too large: a year’s for each month.'],
      [value / 12, 'That divides the rate by 12, which is not needed here.'],
      [value * 10, 'That has the rate’s decimal point one place out.'],
      [value / 10, 'That has the rate’s decimal point one place out.'],
      [value * 100, 'That does not turn the percentage into a decimal. Divide it by 100 first.'],
    ],
    time: [
      [value - 1, 'That is one period short. Count the periods again.'],
      [value + 1, 'That is one period too many. Count the periods again.'],
      [value / 12, 'That counts years where it should count months.'],
      [value * 12, 'That counts months where it should count years.'],
      [1, 'That is for one period alone.'],
    ],
    money: [
      [0, `That leaves out the ${label.toLowerCase()}.`],
      [-value, `That has the ${label.toLowerCase()} going the wrong way.`],
    ],
  };
  return (times[field.kind === 'count' ? 'time' : (field.kind ?? '')] ?? []).map(([other, message]) => [
    String(Number(other.toPrecision(14))),
    message,
  ]);
}

export function otherQuantities({ worked, result }: Pick<Posed, 'worked' | 'result'>): Slipped[] {
  return worked.results.flatMap((other) =>
    'value' in other && other.name !== result.name && other.kind === result.kind
      ? [1, -1].map((sign) => ({
          value: sign * other.value.toNumber(),
          message: `That is another quantity: “${other.label}”. Check what is asked for.`,
          final: true,
        }))
      : [],
  );
}

export function misreadInputs({ declaration, inputs, format, result }: Posed): Slipped[] {
  return fieldsInUse(declaration, inputs).flatMap(([name, field]) => {
    if (NOT_MISREAD.includes(name)) return [];
    const label = current(field.label, inputs);
    const sum = field.kind === 'money' && result.kind === 'money' ? Math.abs(Number(inputs[name])) : 0;
    const answer = result.value.toNumber();
    return [
      ...misreadings(field, inputs[name] ?? '', label).flatMap(([link, message]) => {
        const found = workOut(declaration, { ...inputs, [name]: link }, { format }).worked?.results.find(
          (each) => each.name === result.name,
        );
        return found && 'value' in found ? { value: found.value.toNumber(), message } : [];
      }),
      ...(sum
        ? [
            {
              value: answer + sum,
              message: `That adds the ${label.toLowerCase()} on top. Check what is asked for.`,
            },
            {
              value: Math.abs(answer - sum),
              message: `That is the gap between the answer and the ${label.toLowerCase()}. Check what is asked for.`,
            },
          ]
        : []),
    ];
  });
}

/** A question may quote a percentage that its answer does not need. */
export function spareRates(text: string, { inputs, result }: Pick<Posed, 'inputs' | 'result'>): Slipped[] {
  const used =
    Object.values(inputs)
      .join(' ')
      .match(/\d+(\.\d+)?/g)
      ?.map(Number) ?? [];
  const spare = (text.match(/\d+(\.\d+)?(?=%)/g) ?? [])
    .map(Number)
    .filter((percent) => !used.includes(percent));
  return spare.flatMap((percent) =>
    result.kind === 'money'
      ? {
          value: result.value.toNumber() * (1 + percent / 100),
          message: `That uses the ${percent}% as well, which is not needed here.`,
        }
      : [],
  );
}

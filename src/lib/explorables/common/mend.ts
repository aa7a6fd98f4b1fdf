import { current, type Inputs } from '../../declaration/field.ts';
import { type OutcomeContext, workOut } from '../../declaration/outcome.ts';
import type { Worked } from '../../worked/worked.ts';
import type { Explorable, Shown } from './explorable.ts';

export interface Mended<Scene> {
  /** The inputs that the picture is drawn from. */
  inputs: Inputs;
  shown: Worked & Shown<Scene>;
  /** What was wrong with the link, by field. */
  faults: Record<string, string>;
}

const QUOTED_LENGTH = 30;

/** A picture has no box to hold a bad value, so `usual` stands in for it, and the fault is reported. */
export function mend<Scene>(
  model: Explorable<Explorable['fields'], Scene>,
  given: Inputs,
  usual: Inputs,
  context: OutcomeContext,
): Mended<Scene> {
  const { worked, fields, problem } = workOut(model, given, context);
  if (worked) return { inputs: given, shown: worked as Mended<Scene>['shown'], faults: {} };
  if (given === usual) throw new Error(`${model.id} cannot be drawn from ${JSON.stringify(usual)}.`);

  const bad = Object.keys(fields).filter((name) => fields[name]?.error && given[name] !== usual[name]);
  const faults = bad.map((name) => {
    const label = current(model.fields[name]?.label ?? name, usual);
    const value = given[name]?.slice(0, QUOTED_LENGTH);
    // The field's own advice ends by telling the reader to type.
    const cause = fields[name]?.error?.replace(/ (Type|Choose|Use) [^.]*\.$/, '');
    return [name, `${label}: the link gives “${value}”. ${cause} The picture uses its usual value instead.`];
  });
  if (!bad.length) {
    const link = `${problem ?? 'The link’s values do not go together.'} The picture uses its usual values instead.`;
    return { ...mend(model, usual, usual, context), faults: { link } };
  }
  const mended = mend(
    model,
    { ...given, ...Object.fromEntries(bad.map((name) => [name, usual[name] ?? ''])) },
    usual,
    context,
  );
  return { ...mended, faults: { ...Object.fromEntries(faults), ...mended.faults } };
}

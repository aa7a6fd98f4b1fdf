import type { Declaration, Values, WorkContext } from '../../declaration/declaration.ts';
import type { Field } from '../../declaration/field.ts';
import type { Worked } from '../../worked/worked.ts';

type Fields = Readonly<Record<string, Field>>;

/** All that an explorable shows for one state of its fields. */
export interface Shown<Scene = unknown> extends Pick<Worked, 'results' | 'sentence'> {
  /** The figures that its view draws. */
  scene: Scene;
  /** Which of the formulas is on show: the first, if left out. */
  formula?: string;
  /** The text of each slot in that formula. */
  slots: Readonly<Record<string, string>>;
  goal?: { text: string; met: boolean };
  /** A guess that the reader has made in the picture, for the lesson's ending to quote. */
  guess?: { text: string; value: number };
}

interface Described {
  /** What to move, for an embed or a projector, where no lesson says it. */
  prompt: string;
  /** Lines of TeX, by name. They are typeset at build time, so only their slots can change. */
  formulas: Readonly<Record<string, readonly string[]>>;
  /** Ids of the price series that it draws on. They load with the page, so that a touch fetches nothing. */
  series?: readonly string[];
  /** Its results give the goal away, so a screen reader gets them only once that is met. */
  holdsBack?: boolean;
}

/** The model of a picture that shows a reason. It is a declaration, so it has a calculator's link and embed. */
export interface Explorable<Declared extends Fields = Fields, Scene = unknown>
  extends Declaration<Declared>, Described {
  work(values: Values<Declared>, context: WorkContext): Worked & Shown<Scene>;
}

interface Given<Declared extends Fields, Scene>
  extends
    Pick<Declaration<Declared>, 'id' | 'title' | 'fields'>,
    Partial<Pick<Declaration<Declared>, 'example' | 'blame' | 'currency'>>,
    Described {
  show(values: Values<Declared>, context: WorkContext): Shown<Scene>;
}

export function explorable<Declared extends Fields, Scene>({
  show,
  ...given
}: Given<Declared, Scene>): Explorable<Declared, Scene> {
  // The picture and its formula are the working.
  return {
    example: {},
    priceSeries: () => given.series ?? [],
    ...given,
    work: (values, context) => ({ ...show(values, context), steps: () => [] }),
  };
}

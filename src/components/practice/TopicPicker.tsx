import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { kindsIn, LATEST_VERSION, topicsIn } from '../../lib/practice/kinds.ts';
import { kindsFor } from '../../lib/practice/question-set.ts';
import { listIn } from '../../lib/practice/set-link.ts';
import type { TopicPart } from './topic-list.ts';
import type { SetState } from './use-set-link.ts';

const namesIn = (topics: readonly string[]): string[] =>
  topics.flatMap((topic) => kindsIn(topic, LATEST_VERSION).map(({ name }) => name));

/** What is chosen, in a few words, for the fold that hides the picker. */
export function topicsInWords({ link }: SetState, parts: readonly TopicPart[]): string {
  const lessons = parts.flatMap(({ topics }) => topics);
  const chosen = lessons.filter(({ id }) => listIn(link.topics).includes(id));
  if (chosen.length < 2) return chosen[0]?.title ?? 'none';
  return `${chosen.length === lessons.length ? 'all ' : ''}${chosen.length} topics`;
}

export function TopicPicker({ state, parts }: { state: SetState; parts: readonly TopicPart[] }): JSX.Element {
  const { link, faults } = state;
  const [byKind, setByKind] = useState(Boolean(link.kinds));
  const all = parts.flatMap(({ topics }) => topics.map(({ id }) => id));
  const chosen = listIn(link.topics).flatMap((topic) =>
    kindsFor({ v: LATEST_VERSION, kinds: listIn(link.kinds) }, topic).map(({ name }) => name),
  );

  function set(names: readonly string[], checked: boolean): void {
    const kinds = namesIn(all).filter((name) => (names.includes(name) ? checked : chosen.includes(name)));
    const topics = all.filter((topic) => namesIn([topic]).some((name) => kinds.includes(name)));
    const whole = kinds.length === namesIn(topics).length;
    // An older link's version of the questions lacks the newer lessons and kinds.
    const older = whole && topics.every((id) => topicsIn(Number(link.v)).includes(id));
    state.change({
      topics: topics.join(),
      kinds: whole ? '' : kinds.join(),
      v: older ? link.v : String(LATEST_VERSION),
    });
  }

  function tick(label: JSX.Element | string, names: readonly string[], look = ''): JSX.Element {
    const ticked = names.filter((name) => chosen.includes(name)).length;
    return (
      <label class={`tick ${look}`}>
        <input
          type="checkbox"
          checked={ticked === names.length}
          indeterminate={ticked > 0 && ticked < names.length}
          onChange={({ currentTarget }) => set(names, currentTarget.checked)}
        />
        {label}
      </label>
    );
  }
  const kindTicks = (topic: string): JSX.Element[] =>
    kindsIn(topic, LATEST_VERSION)
      .sort((a, b) => a.level - b.level)
      .map(({ name, title, level }) => tick(`${title} (level ${level})`, [name], 'kind'));

  return (
    <fieldset class="topic-picker" aria-describedby="set-topics-message">
      <legend>Topics</legend>
      {tick(<b>Every topic</b>, namesIn(all))}
      <button type="button" class="quiet" aria-expanded={byKind} onClick={() => setByKind(!byKind)}>
        Pick by kind of question
      </button>
      <div class="topic-parts">
        {parts.map(({ title, topics }) => (
          <div>
            {tick(<b>{title}</b>, namesIn(topics.map(({ id }) => id)))}
            {topics.map(({ id, title: name }) => [tick(name, namesIn([id])), byKind && kindTicks(id)])}
          </div>
        ))}
      </div>
      <p id="set-topics-message" class="message error" aria-live="polite">
        {faults.topics ?? faults.kinds}
      </p>
    </fieldset>
  );
}

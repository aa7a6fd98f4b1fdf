import type { JSX } from 'preact';
import { LATEST_VERSION, topicsIn } from '../../lib/practice/question-set.ts';
import { topicsOf } from '../../lib/practice/set-link.ts';
import type { TopicPart } from './topic-list.ts';
import type { SetState } from './use-set-link.ts';

export function TopicPicker({ state, parts }: { state: SetState; parts: readonly TopicPart[] }): JSX.Element {
  const all = parts.flatMap(({ topics }) => topics.map(({ id }) => id));
  const chosen = topicsOf(state.link);

  function set(ids: readonly string[], checked: boolean): void {
    const topics = all.filter((id) => (ids.includes(id) ? checked : chosen.includes(id)));
    // An older link's version of the questions lacks the newer lessons.
    const offered = topicsIn(Number(state.link.v));
    const v = topics.every((id) => offered.includes(id)) ? state.link.v : String(LATEST_VERSION);
    state.change({ topics: topics.join(), v });
  }

  function tick(label: JSX.Element | string, ids: readonly string[]): JSX.Element {
    const ticked = ids.filter((id) => chosen.includes(id)).length;
    return (
      <label class="tick">
        <input
          type="checkbox"
          checked={ticked === ids.length}
          indeterminate={ticked > 0 && ticked < ids.length}
          onChange={({ currentTarget }) => set(ids, currentTarget.checked)}
        />
        {label}
      </label>
    );
  }

  return (
    <fieldset class="topic-picker" aria-describedby="set-topics-message">
      <legend>Topics</legend>
      {tick(<b>Every topic</b>, all)}
      <div class="topic-parts">
        {parts.map(({ title, topics }) => (
          <div>
            {tick(
              <b>{title}</b>,
              topics.map(({ id }) => id),
            )}
            {topics.map(({ id, title: name }) => tick(name, [id]))}
          </div>
        ))}
      </div>
      <p id="set-topics-message" class="message error" aria-live="polite">
        {state.faults.topics}
      </p>
    </fieldset>
  );
}

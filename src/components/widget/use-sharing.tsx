import type { ComponentChild } from 'preact';
import { useState } from 'preact/hooks';
import { loadFailure, useLazy } from '../common/use-lazy.ts';
import type { WidgetState } from './use-outcome.ts';

export type Sharing = 'link' | 'embed';

/** The share dialog, which is fetched when it is first asked for. */
export function useSharing(state: WidgetState): { share(what: Sharing): void; dialog: ComponentChild } {
  const [sharing, share] = useState<Sharing>();
  const { module, failed } = useLazy(() => import('../classroom/ShareDialog.tsx'), Boolean(sharing));
  const dialog =
    sharing &&
    (failed ? (
      <p class="message error">{loadFailure('Sharing')}</p>
    ) : (
      module && <module.ShareDialog state={state} start={sharing} onClose={() => share(undefined)} />
    ));
  return { share, dialog };
}

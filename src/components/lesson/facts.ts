import { execFileSync } from 'node:child_process';

const WORDS_A_MINUTE = 150;
/** Each is given a minute. */
const THINGS_TO_DO = /<(Blanks|Calculator|Check|Example|Explorable|Pick|Predict|Steps|WrongLine)\b/g;

/** Folded extras are not counted. */
export function readingMinutes(mdx: string): number {
  const unfolded = mdx.replace(/<Aside kind="extra".*?<\/Aside>/gs, '');
  const prose = unfolded.replace(/^(import|export) .*$/gm, '').replace(/<[^>]*>/g, '');
  const words = prose.match(/\S*[a-z]\S*/gi)?.length ?? 0;
  return Math.round(words / WORDS_A_MINUTE) + (unfolded.match(THINGS_TO_DO)?.length ?? 0);
}

/** The date of a file's last commit. A copy of the project without its history has none. */
export function lastUpdated(file: string): string | undefined {
  try {
    return (
      execFileSync('git', ['log', '-1', '--format=%cs', '--', file], {
        encoding: 'utf8',
        stdio: 'pipe',
      }).trim() || undefined
    );
  } catch {
    return undefined;
  }
}

export const LINE_HEIGHT = 1.2;

/** Lines of text, and the room they take. */
export interface Block {
  lines: string[];
  width: number;
  height: number;
}

function ems(character: string): number {
  if (/[\s.,:;'’!|iljI]/.test(character)) return 0.33;
  if (/[-()/ftr⁰¹²³⁴-⁹⁻]/.test(character)) return 0.46;
  if (/[mwMW%@…—]/.test(character)) return 0.95;
  if (/[A-Z&]/.test(character)) return 0.71;
  return character > '\u2e7f' ? 1.15 : 0.65;
}

/** An estimate, on the wide side for system fonts: there is nothing to measure with at build time. */
export const textWidth = (text: string, fontSize: number): number =>
  [...text].reduce((width, character) => width + ems(character), 0) * fontSize;

function shorten(text: string, fontSize: number, room: number): string {
  if (textWidth(text, fontSize) <= room) return text;
  const kept = [...text];
  while (kept.length && textWidth(`${kept.join('')}…`, fontSize) > room) kept.pop();
  return `${kept.join('').trimEnd()}…`;
}

/** Breaks text at spaces to fit the room. What still does not fit ends in an ellipsis. */
export function wrap(text: string, fontSize: number, room = Infinity, mostLines = 2): Block {
  const broken: string[] = [];
  for (const word of text.split(/[ \p{Cc}\p{Cs}]+/u).filter(Boolean)) {
    const joined = `${broken.at(-1)} ${word}`;
    const joins = broken.length >= mostLines || (broken.length > 0 && textWidth(joined, fontSize) <= room);
    if (joins) broken[broken.length - 1] = joined;
    else broken.push(word);
  }
  const lines = broken.map((line) => shorten(line, fontSize, room));
  const width = Math.max(0, ...lines.map((line) => textWidth(line, fontSize)));
  return { lines, width, height: lines.length * fontSize * LINE_HEIGHT };
}

/** The ways to set a text within the room, the widest first. Only the first may be cut short. */
export function wrappings(text: string, fontSize: number, room: number): Block[] {
  const widest = wrap(text, fontSize, room, 3);
  const narrower = [0.68, 0.45].map((share) => wrap(text, fontSize, widest.width * share, 3));
  return [widest, ...narrower.filter(({ lines }) => lines.join(' ') === widest.lines.join(' '))];
}

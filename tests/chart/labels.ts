// Reads the words of a drawn chart, with the room that each takes.
import { textWidth } from '../../src/components/chart/text.ts';

function position(node) {
  const [, x = 0, y = 0] = /translate\((.+?),(.+?)\)/.exec(node.getAttribute('transform') ?? '') ?? [];
  const [across, down] = node.parentElement ? position(node.parentElement) : [0, 0];
  return [across + Number(x), down + Number(y)];
}

export function labelsOf(svg, fontSize) {
  return [...svg.querySelectorAll('text')].flatMap((node) => {
    const rows = node.children.length ? [...node.children] : [node];
    const lines = rows.map(({ textContent }) => textContent);
    const [[x, y], width] = [position(node), Math.max(...lines.map((line) => textWidth(line, fontSize)))];
    const anchor = node.closest('[text-anchor]').getAttribute('text-anchor');
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[anchor];
    const top = y + (Number.parseFloat(rows[0].getAttribute('y') ?? '0') - 0.75) * fontSize;
    const bottom = top + (lines.length * 1.2 - 0.35) * fontSize;
    return width ? { words: lines.join(' '), left, top, right: left + width, bottom } : [];
  });
}

/** Labels are set on whole pixels, and Plot adds half of one. */
const SLACK = 1.1;

export function labelFaults(labels, width, height) {
  const shared = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]) > SLACK;
  return labels.flatMap((a, index) => [
    ...(Math.max(-a.left, -a.top, a.right - width, a.bottom - height) < SLACK
      ? []
      : [`${a.words} is clipped`]),
    ...labels
      .slice(0, index)
      .filter((b) => shared(a, b, 'left', 'right') && shared(a, b, 'top', 'bottom'))
      .map((b) => `${a.words} covers ${b.words}`),
  ]);
}

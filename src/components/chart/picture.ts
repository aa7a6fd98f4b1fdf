import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import { drawChart } from './draw.ts';
import { wrap } from './text.ts';

const SLIDE = { width: 1280, height: 720, margin: 48, density: 2 };
const TYPE = { title: 30, chart: 22, credit: 16 };

// prettier-ignore
const PAINT = [
  'fill', 'fill-opacity', 'stroke', 'stroke-opacity', 'stroke-width', 'stroke-dasharray', 'stroke-linecap',
  'stroke-linejoin', 'paint-order', 'font-family', 'font-size', 'font-weight', 'font-variant-numeric', 'color',
];

/** An image cannot see the page's styles, so each element takes a copy of its own, in the light colours. */
function fixStyles(svg: SVGSVGElement): { ink: string; soft: string; font: string } {
  svg.classList.add('for-picture');
  svg.style.cssText += 'forced-color-adjust: none; position: fixed; visibility: hidden';
  document.body.append(svg);
  // All are read before any is set, or children would inherit a fixed colour in place of their own tone.
  const copies = [svg, ...svg.querySelectorAll<SVGElement>('*')].map((element) => {
    const computed = getComputedStyle(element);
    return { element, css: PAINT.map((name) => `${name}:${computed.getPropertyValue(name)}`).join(';') };
  });
  for (const { element, css } of copies) element.style.cssText = css;
  const { color: ink, fontFamily: font } = svg.style;
  const soft = svg.querySelector<SVGElement>('.note')?.style.fill ?? ink;
  svg.remove();
  svg.removeAttribute('aria-label');
  return { ink, soft, font };
}

/** A 16:9 PNG of a chart for slides, under its title. */
export async function chartPicture(chart: Chart, options: { format: Format; title: string }): Promise<Blob> {
  const { width, height, margin, density } = SLIDE;
  const room = width - margin * 2;
  const title = wrap(options.title, TYPE.title, room, 3);
  const top = Math.round(margin + title.height + TYPE.chart);
  const size = { width: room, height: height - top - margin };
  const svg = drawChart(chart, { ...size, format: options.format, fontSize: TYPE.chart }, document);
  const { ink, soft, font } = fixStyles(svg);
  const full = { width: width * density, height: height * density };
  // The image covers the whole slide, so a label in a wide font spills into the margin and is not clipped.
  const frame = { ...full, viewBox: `${-margin} ${-top} ${width} ${height}` };
  for (const [name, value] of Object.entries(frame)) svg.setAttribute(name, String(value));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();

  const canvas = Object.assign(document.createElement('canvas'), full);
  const pen = canvas.getContext('2d');
  const failure = new Error('The canvas could not make the picture.');
  if (!pen) throw failure;
  pen.scale(density, density);
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, width, height);
  pen.drawImage(image, 0, 0, width, height);
  Object.assign(pen, { fillStyle: ink, font: `600 ${TYPE.title}px ${font}`, textBaseline: 'top' });
  title.lines.forEach((line, index) =>
    pen.fillText(line, margin, margin + (index * title.height) / title.lines.length, room),
  );
  Object.assign(pen, { fillStyle: soft, font: `${TYPE.credit}px ${font}`, textAlign: 'right' });
  pen.fillText('Compound Factor', width - margin, height - margin + TYPE.credit / 2);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(failure))));
}

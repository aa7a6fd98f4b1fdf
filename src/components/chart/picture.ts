import type { Format } from '../../lib/numbers/format.ts';
import type { Chart } from '../../lib/worked/chart.ts';
import tokens from '../../styles/tokens.css?inline';
import styles from './chart.css?inline';
import { drawChart } from './draw.ts';
import { beside, write } from './space.ts';
import { wrap } from './text.ts';

const SLIDE = { width: 1280, height: 720, margin: 48, density: 2, fontSize: 22, titleSize: 30 };

/** A 16:9 PNG of a chart for slides, under its title, in the light colours. */
export async function chartPicture(chart: Chart, options: { format: Format; title: string }): Promise<Blob> {
  const { width, height, margin, density, fontSize, titleSize } = SLIDE;
  // Bold type runs wider than the estimate.
  const title = wrap(options.title, titleSize, width * 0.82, 3);
  const top = Math.round(margin + title.height + fontSize);
  const room = { width: width - margin * 2, height: height - top - margin, fontSize, format: options.format };
  const credit = beside(wrap('Compound Factor', fontSize), [room.width, room.height], [-1, 1]);
  const marks = [write(beside(title, [0, -fontSize], [1, -1]), 'heading', 'total'), write(credit, 'credit')];
  const svg = drawChart(chart, room, { document, marks });
  // An image cannot see the page's styles, so it carries its own.
  svg.appendChild(document.createElementNS(svg.namespaceURI, 'style')).append(tokens, styles);
  const full = { width: width * density, height: height * density };
  // The image covers the whole slide, so a label in a wide font spills into the margin and is not clipped.
  const frame = { ...full, viewBox: `${-margin} ${-top} ${width} ${height}`, class: 'plot for-picture' };
  for (const [name, value] of Object.entries(frame)) svg.setAttribute(name, String(value));
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();

  const canvas = Object.assign(document.createElement('canvas'), full);
  const pen = canvas.getContext('2d');
  const failure = new Error('The canvas could not make the picture.');
  if (!pen) throw failure;
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, full.width, full.height);
  pen.drawImage(image, 0, 0);
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(failure))));
}

// Redraws the app icons, the social picture and the README's screenshot, from the built site.
import { readFileSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { chromium } from '@playwright/test';
import { serveSite } from '../src/cli/serve.ts';
import { launchOptions } from './browser.ts';

const server = await serveSite({ folder: 'dist', host: '127.0.0.1', port: 0 });
const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const browser = await chromium.launch(launchOptions());
const page = await browser.newPage({ locale: 'en-US', colorScheme: 'light' });

async function save(path: string, width: number, height: number): Promise<void> {
  await page.setViewportSize({ width, height });
  await page.screenshot({ path });
}

// The margin keeps the mark inside the circle that a phone may cut an icon to.
const mark = readFileSync('public/favicon.svg', 'utf8');
await page.setContent(
  `<style>body{margin:0;background:#fcfaf5}svg{position:fixed;inset:20%;width:60%;height:60%}</style>${mark}`,
);
for (const size of [192, 512]) await save(`public/icon-${size}.png`, size, size);

await page.goto(site, { waitUntil: 'networkidle' });
await save('docs/screenshot.png', 1366, 860);

const hidden =
  '.site-header nav, .header-tools, .hero-actions, .picture-toolbar, .picture-sentence, .cards, .site-footer';
await page.addStyleTag({
  content: `${hidden}{display:none!important} .hero{margin-top:2.5rem}`,
});
await save('public/social.png', 1200, 630);

await browser.close();
server.close();

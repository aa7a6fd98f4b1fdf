import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readTables, writeTables } from '../../src/lib/prices/import/disk.ts';
import { someOf } from '../support/sample.ts';
import { blsFlat, countries, importFresh, ons, worldBank } from './samples.ts';

// Each test starts a process.
vi.setConfig({ testTimeout: 60_000 });

const BLS = '/pub/time.series/cu/cu.data.1.AllItems';
const CPI = '/generator?format=csv&uri=/economy/inflationandpriceindices/timeseries/d7bt/mm23';
const RPI = CPI.replace('d7bt', 'cdko');
const BANK = '/v2/country/all/indicator/FP.CPI.TOTL.ZG?source=2&downloadformat=csv';

const US_ROWS = ['CUUR0000SA0 2019 M11 250.125', 'CUUR0000SA0 2019 M12 251.250'];
const newUs = blsFlat(...US_ROWS, 'CUUR0000SA0 2020 M01 252.375');
const newCpi = ons({ figures: { 2019: '107.5', '2019 DEC': '108.4', '2020 JAN': '108.9' } });
const rpi = ons({ id: 'CDKO', title: 'RPI Jan 1974=100', figures: { 2019: '1100.5', '2019 DEC': '1110.5' } });
const zip = (files) =>
  Buffer.from(zipSync(Object.fromEntries(files.map(([name, text]) => [name, Buffer.from(text)]))));
const archive = zip([
  ['Metadata_Indicator_API_FP.CPI.TOTL.ZG_DS2_en_csv_v2_1.csv', '"INDICATOR_CODE"\n'],
  ['API_FP.CPI.TOTL.ZG_DS2_en_csv_v2_1.csv', worldBank()],
  ['Metadata_Country_API_FP.CPI.TOTL.ZG_DS2_en_csv_v2_1.csv', countries],
]);

const send =
  (body, status = 200, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(body);

let folder, server, answers, asked;

beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), 'prices-'));
  writeTables(importFresh(blsFlat(...US_ROWS), ons()).tables, folder, join(folder, 'catalogue.json'));
  answers = { [BLS]: send(newUs), [CPI]: send(newCpi), [RPI]: send(rpi), [BANK]: send(archive) };
  asked = [];
  server = createServer(({ url, headers }, response) => {
    asked.push({ url, agent: headers['user-agent'], at: performance.now() });
    (answers[url] ?? send('', 404))(response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
});

afterEach(() => {
  server.closeAllConnections();
  server.close();
  rmSync(folder, { recursive: true });
});

/** Always asks the mock, never a publisher. */
function update(words = [], contact = 'data@example.org') {
  const mirror = `http://127.0.0.1:${server.address().port}`;
  return new Promise((resolve) =>
    execFile(
      process.execPath,
      ['scripts/update-prices.ts', '--mirror', mirror, '--out', folder, ...words],
      { env: { PRICE_DATA_CONTACT: contact } },
      (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]);

test('asks each address once, says who is asking, and imports the new figures', async () => {
  const { status, stdout } = await update();
  expect(status).toBe(0);
  expect(asked.map(({ url }) => url)).toEqual([BLS, CPI, RPI, BANK]);
  for (const { agent } of asked)
    expect(agent).toMatch(/^compound-factor\/[\d.]+ \(compound-factor data@example\.org\)$/);
  expect(stdout).toContain('us-cpi (United States CPI-U): added 1: January 2020');
  const tables = readTables(folder);
  expect([...tables.keys()].sort()).toEqual(['DEU', 'RWA', 'uk-cpi', 'uk-rpi', 'us-cpi']);
  expect(tables.get('us-cpi').months.values).toEqual(['250.125', '251.250', '252.375']);
  expect(tables.get('uk-cpi').months.values).toEqual(['108.0', '108.4', '108.9']);
  expect((await update()).stdout).toMatch(/Nothing was written\.\n$/);
});

test('--only leaves the other publishers alone, and --dry-run writes nothing', async () => {
  const before = contents();
  const { stdout } = await update(['--only', 'ons', '--dry-run', '--contact', 'https://example.org/bot']);
  expect(stdout).toContain('added 1: January 2020');
  expect(asked.map(({ url }) => url)).toEqual([CPI, RPI]);
  expect(asked[0].agent).toContain('+https://example.org/bot)');
  expect(contents()).toEqual(before);
});

test('follows a redirect, and reads a compressed answer', async () => {
  answers[BLS] = send('', 302, { Location: '/moved' });
  answers['/moved'] = send(gzipSync(newUs), 200, { 'Content-Encoding': 'gzip' });
  await update();
  expect(readTables(folder).get('us-cpi').last).toBe('2020-01');
});

test('waits as long as it is told to, then asks again', async () => {
  answers[CPI] = (response) => {
    answers[CPI] = send(newCpi);
    send('', 429, { 'Retry-After': '1' })(response);
  };
  expect((await update()).status).toBe(0);
  const [first, second] = asked.filter(({ url }) => url === CPI);
  expect(second.at - first.at).toBeGreaterThan(990);
});

test.each(
  someOf([
    ['a long wait', '3600', 1],
    ['a wait until a distant date', 'Fri, 01 Jan 2100 00:00:00 GMT', 1],
    ['one wait after another', '0', 3],
  ]),
)('after %s, the publisher is asked nothing more', async (_, wait, times) => {
  answers[CPI] = send('', 429, { 'Retry-After': wait });
  const { stderr } = await update(['--only', 'ons']);
  expect(stderr).toMatch(/answered 429\. It asks for a wait of \d+ s/);
  expect(asked.map(({ url }) => url)).toEqual(Array(times).fill(CPI));
});

const PAGE = '<!DOCTYPE html><title>Sorry</title>';
const upTo = (text, end) => text.slice(0, text.indexOf(end) + end.length);

test.each(
  someOf([
    ['a server error', CPI, send(PAGE, 500), /d7bt.*\n.*answered 500/],
    ['a block', BLS, send(PAGE, 403), /answered 403.*email address/],
    ['a file that has moved', RPI, send(PAGE, 404), /cdko.*\n.*answered 404.*moved/],
    ['a part of a file', BLS, send(newUs, 206), /answered 206/],
    ['an error page sent as a success', BLS, send(PAGE), /BLS.*web page/],
    ['an error message in place of the ZIP', BANK, send('<wb:error/>'), /not a ZIP/],
    ['an empty answer', CPI, send(''), /D7BT.*empty/],
    ['the wrong series', CPI, send(rpi), /D7BT.*not the series for uk-cpi/],
    ['a server that hangs up', BANK, (response) => response.destroy(), /could not be reached/],
    [
      'a connection that drops',
      BLS,
      (response) =>
        response.writeHead(200, { 'Content-Length': 9999 }).write(newUs, () => response.socket.end()),
      /file was cut off/,
    ],
    ['a cut inside a figure', BLS, send(upTo(newUs, '252.3')), /middle of a row/],
    ['a cut inside quotes', CPI, send(upTo(newCpi, '"2020 JAN","108')), /cut short/],
    ['a cut between rows', CPI, send(upTo(newCpi, '"107.5"\n')), /lacks December 2019/],
    ['a cut ZIP', BANK, send(archive.subarray(0, -200)), /ZIP is cut off/],
    ['a ZIP of other files', BANK, send(zip([['notes.txt', 'x']])), /ZIP has no API_/],
    ['a file without end', BLS, send(Buffer.alloc(50_000_001)), /over 50 MB/],
    ['a slipped decimal point', BLS, send(newUs.replace('252.375', '2523.75')), /would jump/],
  ]),
)('%s writes nothing, and says why', async (_, address, answer, reason) => {
  const before = contents();
  answers[address] = answer;
  const { status, stderr } = await update();
  expect(status).toBe(1);
  expect(stderr).toMatch(reason);
  expect(stderr).toMatch(/Nothing was written\.\n$/);
  expect(contents()).toEqual(before);
});

test.each(
  someOf([
    ['never answers', () => undefined],
    ['stalls part-way', (response) => response.writeHead(200).write('series_id')],
  ]),
)('a server that %s times out', async (_, answer) => {
  const before = contents();
  answers[BLS] = answer;
  const { status, stderr } = await update(['--only', 'bls', '--timeout', '0.5']);
  expect(status).toBe(1);
  expect(stderr).toContain('timed out after 0.5 s');
  expect(contents()).toEqual(before);
});

test.each(
  someOf([
    [[], '', /gives no contact.*--contact/],
    [[], 'me\r\nX-Other: 1', /not a plain email address/],
    [['--only', 'bls,imf'], undefined, /"imf" is not a publisher.*bls, ons, world-bank/],
    [['--timeout', 'soon'], undefined, /--timeout is "soon"/],
    [['--mirror', 'nowhere'], undefined, /--mirror is "nowhere"/],
  ]),
)('%j with the contact %j is refused before any request', async (words, contact, reason) => {
  expect(await update(words, contact)).toMatchObject({ status: 1, stderr: expect.stringMatching(reason) });
  expect(asked).toEqual([]);
});

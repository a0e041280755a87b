import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, beforeEach, expect, test } from '@jest/globals';
import { type Browser, chromium, type Page } from 'playwright-core';
import { describeChanges } from '../../src/compare/report/describe.js';
import { summarizeChanges } from '../../src/compare/report/summarize.js';
import { describeWith, onPath } from '../support/tools.js';
import { diffIn, sidesWith } from './running.js';

const TRAP = '</script><img src=x onerror=alert(1)>\u001b[2J`*@me';
const escaped = TRAP.replaceAll('<', '&lt;');
const pages = (footer, colour) =>
  Object.fromEntries(
    Array.from({ length: 30 }, (_, at) => [
      `page${at}.html`,
      `<style>p { color: ${colour} }</style><p>Page ${at}, ${footer}</p>`,
    ]),
  );

let cwd: string;
let result: Awaited<ReturnType<typeof diffIn>>;
beforeAll(async () => {
  cwd = sidesWith(
    { ...pages('made by hand', 'red'), "a&amp;'b.html": '<p>Safe</p>', 'list.html': '<p>x</p>', 'same.html': 'x' },
    {
      ...pages('made by machine', 'blue'),
      "a&amp;'b.html": `<p>${escaped}</p>`,
      'list.html': '<li>x</li>',
      'same.html': 'x',
    },
  );
  result = await diffIn(cwd);
});

test('the terminal form tells a recurring edit once, and holds no control character', () => {
  expect(describeChanges(result.report).split('\n')).toEqual([
    'old → new: 31 text, 1 structure',
    '  text      page0.html and 29 more',
    '            Page 0, made by [-hand-]{+machine+}',
    "  text      a&amp;'b.html",
    `            [-Safe-]{+${TRAP.replace('\u001b', '\\u001b')}+}`,
    '  structure list.html',
    '            {+[item] +}x',
    '  markup    page0.html and 29 more',
    '            Rule p, color: red → blue',
    '32 of 33 documents changed: 31 text, 1 structure.',
  ]);
});

test('the job summary is escaped, and stays under 500 kB', () => {
  const [finding] = result.report.findings;
  const huge = `${TRAP}\n\n`.repeat(100);
  const sides = Array(60).fill(huge);
  const findings = Array.from({ length: 3000 }, (_, at) => ({
    ...finding,
    step: at % 59,
    summary: huge,
    documents: [huge],
  }));
  const summary = summarizeChanges({ ...result.report, sides, findings });
  expect(Buffer.byteLength(summary)).toBeLessThan(500_000);
  expect(summary).toContain('&#60;img src=x');
  expect(summary.replace(/<\/?(h3|p|b|table|tr|th|td|code)( colspan="3")?>|\n(?!\n)/g, '')).not.toMatch(
    /[<>`*\p{Cc}]/u,
  );
});

describeWith(onPath('chromium'))('the page, in Chromium', () => {
  let browser: Browser;
  let page: Page;
  const troubles = [];
  const texts = (selector) => page.locator(selector).allTextContents();
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: onPath('chromium') });
    page = await browser.newPage();
    page.on('console', (message) => troubles.push(message.text()));
    page.on('pageerror', (error) => troubles.push(error));
    page.on('request', (request) => request.isNavigationRequest() || troubles.push(request.url()));
  });
  beforeEach(() => page.goto(pathToFileURL(path.join(cwd, result.page)).href));
  afterAll(() => browser?.close());

  test("fetches nothing, and shows users' text as text", async () => {
    expect(await texts('.pair ins')).toContain(TRAP);
    expect(await texts('#grid tbody th')).toContain("a&amp;'b");
    expect([await page.locator('img').count(), troubles]).toEqual([0, []]);
  });

  test('has a cell for each document, and a recurring edit once, side by side', async () => {
    expect([await page.locator('.cell.text').count(), await page.locator('.cell.same').count()]).toEqual([31, 1]);
    expect(await texts('.finding.text .reach')).toEqual(['30 pages · html', "a&amp;'b · html"]);
    const [old, now] = await Promise.all(
      ['del', 'ins'].map((tag) => page.locator(`.pair ${tag}`).first().boundingBox()),
    );
    expect([now.y, now.x > old.x + old.width]).toEqual([old.y, true]);
  });

  test('filters by kind and by name', async () => {
    await page.uncheck('input[name=text]');
    expect(await texts('.finding .kind')).toEqual(['structure', 'markup']);
    await page.fill('input[type=search]', 'SAME');
    expect([await texts('#grid tbody th'), await texts('.finding')]).toEqual([['same'], []]);
  });

  test("a cell shows that document's own words, and its id", async () => {
    await page.getByLabel('page7.html, old → new: text').click();
    expect(await texts('.finding.text .words')).toEqual(['Page 7, made by hand', 'Page 7, made by machine']);
    expect(await texts('.selection code')).toEqual([
      `id ${result.report.changes.find(({ document }) => document === 'page7.html').id}`,
    ]);
  });
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from '@jest/globals';
import axe from 'axe-core';
import { PNG } from 'pngjs';
import { quickPandoc } from '../compare/running.js';
import { watchedPage } from '../support/browser.js';
import { buildFiles } from '../support/build.js';
import { filesIn } from '../support/folders.js';
import { serve } from '../support/loopback.js';
import { describeWith, onPath } from '../support/tools.js';

const GUIDE = `# Guide

## Install

=== "Linux"

    Use apt.

=== "Windows"

    ### Setup program

    Run the installer.

> [!WARNING]
> Mind the step.

## Usage

\`\`\`javascript
const tide = readTideTable("dover"); // ${'A long comment. '.repeat(20)}
\`\`\`

| Port | ${'Height_of_the_water '.repeat(12).replaceAll(' ', ' | ')}
|---|${'---|'.repeat(12)}
| Dover | 3 |

### 潮汐

東京湾の潮汐表を読みます。Un café &lt;img src=x&gt;.
`;
const MODELS = `## TL;DR

A model has a field, and $${'x^2 + '.repeat(30)}y$ of them. Dump the model as JSON, or dump a JSON model.

${'Some words.\n\n'.repeat(40)}
=== "Old"

    Nothing.

=== "New"

    Call \`model_dump_json\` here.

\`\`\`make linenums="998"
all: ${'tides '.repeat(20)}
\techo hi
\`\`\`

<svg width="20" height="20"><rect width="20" height="20"/></svg>

![Plan](darkroom.svg)
`;
const PYDANTIC = {
  'mkdocs.yml': `site_name: Types\ntheme: {logo: logo.svg}\nnav: [index.md, Models: models.md, ${'Long'.repeat(20)}: dump.md]`,
  'docs/index.md': '# Home',
  'docs/models.md': MODELS,
  'docs/dump.md': '# Model dump JSON\n\nThe model can dump JSON.',
  'docs/logo.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="2" fill="#fff"/></svg>',
  'docs/darkroom.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="2"/></svg>',
};
const FILES = { 'README.md': '# Tides\n\nWelcome.', 'docs/guide.md': GUIDE, 'docs/more.md': '# More\n\nThe end.' };

describeWith(onPath('chromium'))('in Chromium', () => {
  const tops = { disk: '', server: '', alone: '' };
  beforeAll(async () => {
    const topOf = async (options) =>
      path.join((await buildFiles(FILES, { pandocVersion: quickPandoc, ...options })).folder, '_build');
    const top = await topOf({ site: true });
    const typed = (file) => (response) =>
      response
        .writeHead(200, { 'content-type': `text/${path.extname(file).slice(1).replace('js', 'javascript')}` })
        .end(readFileSync(path.join(top, file)));
    const { url } = await serve(Object.fromEntries(filesIn(top).map((file) => [`/a/base/${file}`, typed(file)])));
    Object.assign(tops, {
      disk: pathToFileURL(top).href,
      server: `${url}/a/base`,
      alone: pathToFileURL(await topOf({})).href,
    });
  });
  const open = (name, width?, options?, top = 'disk') => watchedPage(`${tops[top]}/${name}`, width, options);

  describe.each([
    [1280, 'disk'],
    [390, 'server'],
  ])('at %i pixels, from the %s', (width, top) => {
    test('the navigation and the turning of pages lead where they say', async () => {
      const { page, troubles } = await open('index.html', width, {}, top);
      if (width < 800) await page.getByRole('button', { name: 'Menu' }).click();
      await page.locator('#site-nav').getByRole('link', { name: 'Guide' }).click();
      await page.locator('a[rel=next]').click();
      await page.waitForURL('**/docs/more.html');
      expect([await page.title(), troubles]).toEqual(['More – Tides', []]);
    });

    test('the search loads on first use, and the keyboard alone leads to a heading', async () => {
      const { page, requests, troubles } = await open('docs/more.html', width, {}, top);
      expect(requests.filter((url) => url.includes('search'))).toEqual([]);
      await page.keyboard.press('/');
      await page.keyboard.type('installer');
      await page.locator('.site-results mark', { hasText: 'installer' }).waitFor();
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Enter');
      await page.waitForURL('**/docs/guide.html#setup-program');
      expect([await page.getByText('Run the installer').isVisible(), troubles]).toEqual([true, []]);
    });

    test.each(['light', 'dark'])(
      'axe finds nothing serious in the %s, and nothing is wider than the window',
      async (colorScheme) => {
        for (const own of [top, 'alone']) {
          const { page } = await open('docs/guide.html', width, { colorScheme }, own);
          if (own === top)
            await page.fill('input[type=search]', 'tide').then(() => page.locator('mark').first().waitFor());
          await page.evaluate(axe.source);
          // A page by itself has no script, and today's browsers let the keys reach what scrolls.
          const rules = { 'scrollable-region-focusable': { enabled: own === top } };
          const { violations }: axe.AxeResults = await page.evaluate(`axe.run(${JSON.stringify({ rules })})`);
          const grave = violations.filter(
            ({ impact, id }) => /serious|critical/.test(impact) && (own === top || id !== 'html-has-lang'),
          );
          expect(grave.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
          expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
        }
      },
    );

    test('without scripts, the navigation and all tabs are there', async () => {
      const { page } = await open('docs/guide.html', width, { javaScriptEnabled: false }, top);
      expect(await page.locator('.tab:visible').count()).toBe(2);
      await page.locator('#site-nav').getByRole('link', { name: 'More' }).click();
      expect(page.url()).toMatch(/more\.html$/);
    });
  });

  test.each([
    ['readTideTable', 'usage'],
    ['table dover', 'usage'],
    ['潮汐表', '潮汐'],
    ['湾', '潮汐'],
    ['cafe img', '潮汐'],
    ['progrem', 'setup-program'],
  ])('the search for %j finds #%s', async (query, id) => {
    const { page } = await open('index.html');
    await page.fill('input[type=search]', query);
    expect(decodeURIComponent(await page.locator('.site-results a').first().getAttribute('href'))).toMatch(
      new RegExp(`guide.html#${id}$`),
    );
    expect(await page.locator('.site-results img').count()).toBe(0);
  });

  test('tabs follow the arrow keys, code is copied, and print shows every tab and no frame', async () => {
    const { page } = await open(
      'docs/guide.html',
      1280,
      { permissions: ['clipboard-read', 'clipboard-write'] },
      'server',
    );
    await page.getByRole('tab', { name: 'Linux' }).press('ArrowRight');
    expect(await page.getByRole('tabpanel').innerText()).toContain('Run the installer');
    await page.getByRole('button', { name: 'Copy' }).click();
    expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^const tide.*comment\. ?$/);
    expect(await page.locator('.site-contents a').allTextContents()).toEqual([
      'Install',
      'Setup program',
      'Usage',
      '潮汐',
    ]);
    expect(await page.locator('#usage a').getAttribute('href')).toBe('#usage');
    await page.emulateMedia({ media: 'print' });
    expect([await page.locator('.tab:visible').count(), await page.locator('nav:visible').count()]).toEqual([2, 0]);
  });
});

describeWith(onPath('chromium'))('a project of MkDocs on a phone', () => {
  let top: string;
  beforeAll(async () => {
    const { folder } = await buildFiles(PYDANTIC, { pandocVersion: quickPandoc, site: true });
    top = pathToFileURL(path.join(folder, '_build')).href;
  });
  const open = async (name, options?) => (await watchedPage(`${top}/${name}`, 390, options)).page;

  test('a page with no heading of the first level is called as the navigation calls it', async () => {
    const page = await open('models.html');
    await page.fill('input[type=search]', 'feild');
    const result = await page.locator('.site-results b').first().innerText();
    expect([await page.title(), await page.locator('h1').innerText(), result]).toEqual([
      'Models – Types',
      'Models',
      'Models › TL;DR',
    ]);
  });

  test.each(['index.html', 'models.html'])('from %s, the search lands on an exact name in its tab', async (start) => {
    const page = await open(start);
    await page.getByRole('button', { name: 'Menu' }).click();
    await page.fill('input[type=search]', 'model_dump_json');
    await page.locator('.site-results a').first().click();
    await page.waitForFunction(() => {
      const { top, height } = document.querySelector('main p > code')?.getBoundingClientRect() ?? {};
      return height > 0 && top > 0 && top < innerHeight;
    });
    expect(await page.locator('#site-nav').isVisible()).toBe(false);
  });

  test('nothing scrolls sideways, and code is neither covered nor clipped nor changed', async () => {
    const page = await open('models.html', { permissions: ['clipboard-read', 'clipboard-write'] });
    const [button, line] = [page.getByRole('button', { name: 'Copy' }), page.locator('pre code > span').first()];
    await button.click();
    const [above, below, block] = await Promise.all(
      [button, line, page.locator('pre')].map((one) => one.boundingBox()),
    );
    expect(above.y + above.height).toBeLessThanOrEqual(below.y + 1);
    expect(below.x + (await line.locator('a').evaluate((one) => one.offsetWidth)) - block.x).toBeGreaterThan(30);
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('\n\techo hi');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });

  test('a white logo can be seen in the light, and a black drawing in the dark', async () => {
    const shadesOf = async (page, selector) => {
      const { data } = PNG.sync.read(await page.locator(selector).screenshot());
      const greens = data.filter((_, at) => at % 4 === 1);
      return Math.max(...greens) - Math.min(...greens);
    };
    expect(await shadesOf(await open('index.html'), '.site-logo')).toBeGreaterThan(150);
    const dark = await open('models.html', { colorScheme: 'dark' });
    const groundOf = (selector) => dark.locator(selector).evaluate((one) => getComputedStyle(one).backgroundColor);
    expect([await groundOf('main svg'), await groundOf('main img')]).toEqual(Array(2).fill('rgb(255, 255, 255)'));
  });
});

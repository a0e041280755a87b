import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { runDiff } from '../../src/commands/diff.js';
import { watchedPage } from '../support/browser.js';
import { picture } from '../support/picture.js';
import { describeWith, onPath, testWith } from '../support/tools.js';
import { builtSides, diffIn, run, sidesWith } from './running.js';

const open = async (cwd, { page }, width?) => watchedPage(pathToFileURL(path.join(cwd, page)).href, width);
const pets = (pet) => ({ 'a.md': `# Home\n\nA first page.\n\n\\newpage\n\n## Pets\n\nWe keep a ${pet}.` });

describeWith(onPath('chromium'))('the page shows', () => {
  test('the pages of a PDF that changed, with the region marked and an overlay, also on a phone', async () => {
    const cwd = await builtSides(pets('cat'), pets('dog'), { to: 'pdf' });
    const { page, troubles } = await open(cwd, await diffIn(cwd), 390);
    expect(await page.locator('.seen .side').allTextContents()).toEqual(['old, page 2', 'new, page 2']);
    expect(await page.locator('.source').textContent()).toContain('Pets, page 2');
    const [region, sheet] = await Promise.all(
      ['.region', '.sheet'].map((one) => page.locator(one).first().boundingBox()),
    );
    expect(region.width).toBeLessThan(sheet.width / 5);
    await page.getByText('Overlay').click();
    expect(await page.locator('.overlay img:visible').count()).toBe(2);
    expect([await page.evaluate(() => document.documentElement.scrollWidth), troubles]).toEqual([390, []]);
  });

  test('HTML as rendered with its edits marked, and runs and fetches nothing of it', async () => {
    const side = (pet) => ({
      'a.html': `<link rel="stylesheet" href="a.css"><script>document.write('ran')</script>
        <img src="http://127.0.0.1:9/x.png" onerror="document.body.append('ran')"><p>One ${pet}</p>`,
      'a.css': 'p { color: rgb(1, 2, 3) }',
    });
    const cwd = sidesWith(side('cat'), side('dog'));
    const { page, troubles } = await open(cwd, await diffIn(cwd));
    const frame = page.frameLocator('iframe >> nth=1');
    expect(await frame.locator('mark').textContent()).toBe('dog');
    expect((await frame.locator('body').innerText()).trim()).toBe('One dog');
    expect(await page.evaluate(() => getComputedStyle(frames[1].document.querySelector('p')).color)).toBe(
      'rgb(1, 2, 3)',
    );
    expect(await page.locator('iframe').first().getAttribute('sandbox')).not.toContain('scripts');
    expect(troubles.filter((one) => !one.includes('sandboxed'))).toEqual([]);
  });

  test('both sides of a picture, and the whole of a long edit on request', async () => {
    const long = `${'Many more words follow. '.repeat(200)}The very end.`;
    const cwd = sidesWith(
      { 'a.png': picture('old'), 'b.txt': 'Start' },
      { 'a.png': picture('new'), 'b.txt': `Start ${long}` },
    );
    const { page } = await open(cwd, await diffIn(cwd));
    expect(await page.locator('.gallery img').evaluateAll((all) => all.map((one) => one.naturalWidth))).toEqual([
      48, 48,
    ]);
    await page.getByText('Show the whole edit').click();
    expect(await page.locator('.whole ins').textContent()).toContain(long);
  });

  testWith(onPath('soffice'))("Word's pages where LibreOffice is installed, with the same verdict", async () => {
    const cwd = await builtSides(pets('cat'), pets('dog'), { to: 'docx' });
    const without = await diffIn(cwd);
    const result = await run(runDiff, cwd, { old: 'old', new: 'new' }, { env: { PATH: process.env.PATH } });
    expect(result.report).toEqual(without.report);
    expect(await (await open(cwd, result)).page.locator('.seen .side').allTextContents()).toEqual([
      'old, page 2',
      'new, page 2',
    ]);
  });
});

import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { runCompare } from '../../src/commands/compare.js';
import { watchedPage } from '../support/browser.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { describeWith, onPath } from '../support/tools.js';
import { quickPandoc, run } from './running.js';

describeWith(onPath('chromium'), onPath('git'))('a document that is chosen on the page of changes', () => {
  const links = Array.from({ length: 30 }, (_, at) => `[${at}](https://example.org/${at})`).join(' ');
  const pages = (pet, mark, dead) => ({
    'docs/apple.md': `Apples feed the ${pet}.\n\nAn ${mark}apple${mark} a day.\n\n${links} ${dead('apple')}`,
    'docs/pear.md': `Pears feed the ${pet}.\n\nNo pear.\n\nSo does the ${pet}.\n\nKeep.\n\nA ${mark}pear${mark} a week. ${dead('pear')}`,
    ...Object.fromEntries(Array.from({ length: 20 }, (_, at) => [`docs/same-${at}.md`, 'Same'])),
  });
  let address: string;
  beforeAll(async () => {
    const cwd = commit(
      folderWith(),
      pages('cat', '', () => ''),
    );
    writeFiles(
      cwd,
      pages('dog', '*', (name) => `[](gone-${name}.md)`),
    );
    const { page } = await run(runCompare, cwd, { base: 'HEAD', files: 'docs/*.md', pandocVersion: quickPandoc });
    address = pathToFileURL(path.join(cwd, page)).href;
  });
  const allOf = async (page) => {
    for (const closed of await page.locator('details:not([open]) > summary').elementHandles()) await closed.click();
    await page.waitForFunction(() =>
      [...document.querySelectorAll('.finding')].every((one) => one.children.length > 1),
    );
    return page.locator('#findings').textContent();
  };

  test.each([
    ['apple', 'pear', /Apples feed.*gone-apple|gone-apple.*Apples feed/s],
    ['pear', 'apple', /2 times · in 1 document/],
  ])("shows %s's own text, warnings and counts, and none of %s's", async (own, other, wanted) => {
    const { page, troubles } = await watchedPage(address);
    await page.locator('#grid').getByTitle(own, { exact: true }).click();
    const text = await allOf(page);
    expect([text, troubles]).toEqual([expect.stringMatching(wanted), []]);
    expect(text).toContain(`<em>`);
    expect(text).not.toMatch(new RegExp(`${other}|3 times|2 documents`, 'i'));
  });

  test('is in the address, and the way back undoes it', async () => {
    const { page } = await watchedPage(address);
    await page.getByLabel('pear.html, HEAD → working tree: text').click();
    const { page: sent } = await watchedPage(page.url());
    expect(await sent.locator('.selection b').textContent()).toContain('pear.html');
    await page.goBack();
    await page.waitForSelector('.selection', { state: 'detached' });
  });

  test("is found by its source's name", async () => {
    const { page } = await watchedPage(address);
    await page.fill('input[type=search]', 'docs/pear.md');
    expect(await page.locator('#grid tbody th').allTextContents()).toEqual(['pear']);
  });

  test('comes into view on a phone', async () => {
    const { page } = await watchedPage(address, 390, { hasTouch: true });
    await page.getByLabel('pear.html, HEAD → working tree: text').tap();
    expect((await page.locator('.finding').first().boundingBox()).y).toBeLessThan(400);
  });

  test('has frames that the keyboard passes in one step each', async () => {
    const { page } = await watchedPage(`${address}#page=apple`);
    await page.frameLocator('iframe >> nth=1').locator('mark').first().waitFor();
    await page.waitForFunction(
      () => frames[0].document.querySelector('a[tabindex]') && frames[1].document.querySelector('a[tabindex]'),
    );
    await page.getByText('Next edit').first().focus();
    const stops = [];
    for (const _ of [1, 2, 3]) {
      await page.keyboard.press('Tab');
      stops.push(await page.evaluate(() => document.activeElement.tagName));
    }
    expect(stops).toEqual(['IFRAME', 'IFRAME', 'BUTTON']);
  });
});

import { afterAll } from '@jest/globals';
import { type Browser, chromium } from 'playwright-core';
import { onPath } from './tools.js';

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** Opens an address in Chromium, and notes its errors and what it asks of other places. */
export async function watchedPage(url, width = 1280, options = {}) {
  browser ??= chromium.launch({ executablePath: onPath('chromium') });
  const page = await (await browser).newPage({ viewport: { width, height: 800 }, ...options });
  const [troubles, requests] = [[], []];
  page.on('console', (message) => message.type() === 'error' && troubles.push(message.text()));
  page.on('pageerror', (error) => troubles.push(error.message));
  page.on('request', (request) => {
    requests.push(request.url());
    if (new URL(request.url()).host !== new URL(url).host) troubles.push(request.url());
  });
  await page.goto(url);
  return { page, troubles, requests };
}

import { runTest } from '../../src/commands/index.js';
import { quickPandoc, run } from '../compare/running.js';
import { nativePandocs } from '../support/tools.js';

export const RELEASES = ['2.9.2.1', '2.17.1.1', '3.1.11.1'];
export const binaries = RELEASES.map((wanted) => nativePandocs.find(({ version }) => version === wanted)?.binary);

export const testIn = (cwd, options = {}) => run(runTest, cwd, { versions: [quickPandoc], ...options });

/** Each test's name, with its status on each release. */
export const tableOf = ({ report }) =>
  Object.fromEntries(report.tests.map(({ name, results }) => [name, results.map(({ status }) => status).join(' ')]));

export const block = (lines, info = '') => `\`\`\`${info}\n${lines.join('\n')}\n\`\`\`\n`;

/** A filter that writes `word` for each word, on the releases for which `condition` holds of `v`. */
export const replacing = (condition, word) =>
  `local v = PANDOC_VERSION\nfunction Str() if ${condition} then return pandoc.Str("${word}") end end\n`;

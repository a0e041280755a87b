import path from 'node:path/posix';
import type { GeneratorSpec } from '../../generator.js';
import { namesAt, tableAt, textAt, textPairsIn, valueAt } from '../../settings-file.js';
import { mdbookMarks } from './marks.js';

export const mdbook: GeneratorSpec = {
  files: ['book.toml'],
  folder: ({ settings }) => textAt(settings, 'book.src') ?? 'src',
  about: ({ settings }) => ({
    name: textAt(settings, 'book.title'),
    language: textAt(settings, 'book.language'),
    repository: textAt(settings, 'output.html.git-repository-url'),
    authors: namesAt(settings, 'book.authors'),
    numbers: valueAt(settings, 'output.html.no-section-label') === true ? 'none' : 'pages',
  }),
  dialect: (settings) => ({
    hiddenLines: Object.fromEntries(textPairsIn(tableAt(settings, 'output.html.code.hidelines'))),
  }),
  marks: mdbookMarks,
  navigation: ({ folder }) => path.join(folder, 'SUMMARY.md'),
  routeOf: ({ stem }) => `${stem.replace(/(?<=^|\/)readme$/i, 'index')}.html`,
  // A relative address starts from the old page's folder.
  redirects: ({ settings }) =>
    textPairsIn(tableAt(settings, 'output.html.redirect')).map(([from, to]) => [
      from,
      /^(\/|\w+:)/.test(to) ? to : path.join('/', path.dirname(from), to),
    ]),
};

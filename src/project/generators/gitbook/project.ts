import path from 'node:path/posix';
import { asFolderRoute, type GeneratorSpec, yamlFiles } from '../../generator.js';
import { tableAt, textAt, textPairsIn } from '../../settings-file.js';
import { GITBOOK_COMPONENTS } from './components.js';

export const gitbook: GeneratorSpec = {
  files: [...yamlFiles('.gitbook'), 'book.json', '.gitbook'],
  folder: ({ settings }) => textAt(settings, 'root') ?? '.',
  about: ({ settings }) => ({ name: textAt(settings, 'title'), language: textAt(settings, 'language') }),
  whyUnpublished: ({ fields }) => fields.hidden === true && 'it has "hidden: true"',
  navigation: ({ settings, folder }) => path.join(folder, textAt(settings, 'structure.summary') ?? 'SUMMARY.md'),
  routeOf: ({ stem }) => asFolderRoute(stem),
  redirects: ({ settings }) => textPairsIn(tableAt(settings, 'redirects')),
  variables: ({ settings }) => ({ book: tableAt(settings, 'variables') }),
  components: GITBOOK_COMPONENTS,
};

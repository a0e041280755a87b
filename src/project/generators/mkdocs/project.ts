import { isObject, type Json, toList } from '../../../base/json.js';
import { asText } from '../../../sources/components/shapes.js';
import { excerptOf } from '../../../sources/rst/parts.js';
import { asFolderRoute, type GeneratorSpec, isAtOrBelow, type PageFile, yamlFiles } from '../../generator.js';
import { mkdocsFolder } from '../../navigation.js';
import { namesAt, tableAt, textAt, textPairsIn, textsAt, valueAt } from '../../settings-file.js';

export const MKDOCS_FILES = yamlFiles('mkdocs');

/** Plugins and extensions are a list of names and tables, or one table. */
const optionsOf = (settings: Json, list: string, name: string): Json | undefined =>
  toList(valueAt(settings, list))
    .map((one) => (one === name ? {} : isObject(one) && Object.hasOwn(one, name) ? (one[name] ?? {}) : undefined))
    .find(Boolean);

/** Whether a setting in the form of a `.gitignore` has a page. */
function lists(settings: Json, field: string, { name }: PageFile): boolean {
  const lines = (textAt(settings, field) ?? '').split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim());
  const last = lines.filter(Boolean).findLast((line) => {
    const pattern = line.replace(/^!|\/$/g, '');
    return isAtOrBelow(name, pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`);
  });
  return last !== undefined && !last.startsWith('!');
}

export const mkdocs: GeneratorSpec = {
  files: MKDOCS_FILES,
  folder: ({ settings }) => mkdocsFolder(settings),
  about: ({ settings }) => ({
    name: textAt(settings, 'site_name'),
    language: textAt(settings, 'theme.language', 'theme.locale'),
    logo: textAt(settings, 'theme.logo'),
    repository: textAt(settings, 'repo_url'),
    authors: namesAt(settings, 'site_author'),
    version: textAt(settings, 'extra.version'),
  }),
  dialect(settings) {
    const snippets = optionsOf(settings, 'markdown_extensions', 'pymdownx.snippets');
    const bases = textsAt(snippets, 'base_path');
    const folders = (bases.length > 0 ? bases : ['.']).map((base) =>
      base.replace(/^\$config_dir/, '.').replace(/^\$docs_dir/, () => mkdocsFolder(settings)),
    );
    return {
      includes: { folders, appended: textsAt(snippets, 'auto_append') },
      hasMacros: ['macros', 'markdownextradata'].some((name) => optionsOf(settings, 'plugins', name)),
      ...(optionsOf(settings, 'plugins', 'mkdocstrings') && { hasDocstrings: true }),
    };
  },
  whyUnpublished: (page, { settings }) =>
    ['exclude_docs', 'draft_docs'].map((field) => lists(settings, field, page) && `"${field}" has it`).find(Boolean) ??
    (page.fields.draft === true && /(^|\/)posts\//.test(page.name) && 'it has "draft: true"'),
  headsPages: true,
  navigation: ({ settings, mark }) => (valueAt(settings, 'nav') ? mark : undefined),
  routeOf: ({ stem }, { settings }) =>
    valueAt(settings, 'use_directory_urls') === false ? `${stem}.html` : asFolderRoute(stem),
  redirects: ({ settings }) =>
    textPairsIn(tableAt(optionsOf(settings, 'plugins', 'redirects'), 'redirect_maps')).map(([from, to]) => [
      asFolderRoute(from.replace(/\.md$/, '')),
      to,
    ]),
  variables: ({ settings }) => ({ ...tableAt(settings, 'extra'), extra: tableAt(settings, 'extra'), config: settings }),
  components: {
    'include-markdown'({ values: [name = ''], attributes: { start = '', end = '' } }, _, page) {
      const text = page.read(name);
      return asText(text && excerptOf(text, { 'start-after': start, 'end-before': end }));
    },
  },
};

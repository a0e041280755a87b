import { remembered } from '../../../base/collections.js';
import type { Json } from '../../../base/json.js';
import { isObject, toList } from '../../../base/json.js';
import { type GeneratorSpec, isAtOrBelow, type PageFile, type ProjectView } from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { tableAt, textAt, textsAt, valueAt } from '../../settings-file.js';
import { SphinxIndex } from './index-of-pages.js';

const indexes = new WeakMap<ProjectView, SphinxIndex>();

function isExcluded({ name }: PageFile, { settings }: ProjectView): boolean {
  const fields = ['exclude_patterns', 'templates_path', 'html_static_path', 'html_extra_path'];
  return ['_build', ...fields.flatMap((field) => textsAt(settings, field))].some((one) => isAtOrBelow(name, one));
}

export function indexOfSphinx(project: ProjectView): SphinxIndex {
  return remembered(indexes, project, () => {
    const sources = project.pages.filter((page) => !isExcluded(page, project)).map(({ source }) => source);
    return new SphinxIndex({ sources, folder: project.inTop(project.folder), isProject: true, textOf: project.textOf });
  });
}

function navigationOf(project: ProjectView): NavEntry[] {
  const index = indexOfSphinx(project);
  const root = index.page(`/${textAt(project.settings, 'root_doc', 'master_doc') ?? 'index'}`, '')?.source;
  const seen = new Set([root]);
  const below = (from: string): NavEntry[] =>
    index.toctreesOf(from).flatMap((tree): NavEntry[] => {
      const entries = index
        .entriesOf(tree, from)
        .filter(({ source, url }) => url || (source && !seen.has(source) && seen.add(source)));
      const children = entries.map(({ title, source, url }) => ({
        title,
        address: source ?? url,
        children: source ? below(source) : [],
      }));
      return from === root && tree.options.caption
        ? [{ title: tree.options.caption, isPart: true, children }]
        : children;
    });
  return root ? [{ address: root, role: 'unnumbered', children: [] }, ...below(root)] : [];
}

function typesOfPages(settings: Json): string[] {
  const suffixes = valueAt(settings, 'source_suffix') ?? '.rst';
  const extensions = textsAt(settings, 'extensions').join(' ');
  return [
    ...(isObject(suffixes) ? Object.keys(suffixes) : toList(suffixes)).map((suffix) =>
      String(suffix).replace(/^\./, ''),
    ),
    ...(/myst|recommonmark|m2r|jupyter_book/.test(extensions) ? ['md'] : []),
    ...(/nbsphinx|myst_nb/.test(extensions) ? ['ipynb'] : []),
  ];
}

export const sphinx: GeneratorSpec = {
  files: ['conf.py'],
  confirms: ({ text }) => /^(project|extensions|master_doc|root_doc|source_suffix) *[=:]/m.test(text),
  pageTypes: typesOfPages,
  hasNotebooks: true,
  about: ({ settings }) => ({
    name: textAt(settings, 'project'),
    version: textAt(settings, 'release', 'version'),
    language: textAt(settings, 'language')?.replace('_', '-'),
    authors: textsAt(settings, 'author'),
    logo: textAt(settings, 'html_logo'),
    bibliography: textsAt(settings, 'bibtex_bibfiles'),
  }),
  isPart: (page, project) => isExcluded(page, project) || indexOfSphinx(project).isIncluded(page.source),
  navigation: navigationOf,
  routeOf: ({ stem }) => `${stem}.html`,
  staticFolders: (settings) => textsAt(settings, 'html_extra_path'),
  variables: ({ settings }) => ({ ...tableAt(settings, 'myst_substitutions'), conf: settings }),
};

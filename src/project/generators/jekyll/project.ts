import { isObject, type JsonObject } from '../../../base/json.js';
import {
  aliasesIn,
  asFolderRoute,
  type GeneratorSpec,
  isAtOrBelow,
  type PageFile,
  type ProjectView,
  repositoryUrlOf,
  yamlFiles,
} from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { inOrderOfFields } from '../../page-order.js';
import { tableAt, textAt, textPairsIn, textsAt, valueAt } from '../../settings-file.js';
import { JEKYLL_COMPONENTS } from './components.js';
import { jekyllMarks } from './marks.js';

const isListed = (field: string, { name }: PageFile, { settings }: ProjectView): boolean =>
  textsAt(settings, field).some((pattern) => isAtOrBelow(name, pattern));

/** Just the Docs hangs each page below the one whose title it names. */
function entriesBelow(
  parent: PageFile | undefined,
  pages: readonly PageFile[],
  above: readonly PageFile[],
): NavEntry[] {
  const titleOf = (page?: PageFile): string | undefined => textAt(page?.fields, 'title');
  const own = pages.filter(({ fields }) => {
    const grandparent = textAt(fields, 'grand_parent');
    return (
      textAt(fields, 'parent') === titleOf(parent) && (!grandparent || grandparent === textAt(parent?.fields, 'parent'))
    );
  });
  const byTitle = own
    .filter((page) => !above.includes(page))
    .sort((a, b) => (titleOf(a) ?? '').localeCompare(titleOf(b) ?? '', 'en'));
  return inOrderOfFields(byTitle).map((page) => ({
    address: page.source,
    children: entriesBelow(page, pages, [...above, page]),
  }));
}

function dataIn(folder: string, project: ProjectView): JsonObject {
  const tables = project.namesIn(folder).map((name) => {
    const [, stem] = /^(.*)\.(?:ya?ml|json)$/.exec(name) ?? [];
    return stem
      ? [stem, project.read(`${folder}/${name}`)?.value ?? null]
      : [name, dataIn(`${folder}/${name}`, project)];
  });
  return Object.fromEntries(tables);
}

export const jekyll: GeneratorSpec = {
  files: [...yamlFiles('_config'), '_config.toml'],
  folder: ({ settings }) => textAt(settings, 'source') ?? '.',
  about: ({ settings }) => ({
    name: textAt(settings, 'title'),
    language: textAt(settings, 'lang'),
    logo: textAt(settings, 'logo')?.replace(/^\/|^\w+:.*/, '') || undefined,
    repository: textAt(settings, 'gh_edit_repository') ?? repositoryUrlOf(textAt(settings, 'repository')),
  }),
  isPart(page, project) {
    const collections = ['posts', 'drafts', ...Object.keys(tableAt(project.settings, 'collections'))];
    const own = page.name.match(/(?<=^|\/)_[^/]*/g)?.filter((name) => !collections.includes(name.slice(1))) ?? [];
    return (own.length > 0 || /^vendor\//.test(page.name)) && !isListed('include', page, project);
  },
  whyUnpublished(page, project) {
    if (page.fields.published === false) return 'it has "published: false"';
    if (/(^|\/)_drafts\//.test(page.name)) return 'it is in _drafts';
    return isListed('exclude', page, project) && !isListed('include', page, project) && '"exclude" has it';
  },
  navigation({ pages }) {
    const shown = pages.filter(({ fields }) => fields.title && fields.nav_exclude !== true);
    return pages.some(({ fields }) => fields.parent || fields.nav_order)
      ? entriesBelow(undefined, shown, [])
      : undefined;
  },
  routeOf({ stem, fields }, { settings }) {
    const own = stem.replace(/(?<=^|\/)_/g, '').replace(/^posts\/(\d+)-(\d+)-(\d+)-/, '$1/$2/$3/');
    const isPretty = /^pretty$|\/$/.test(textAt(settings, 'permalink') ?? '');
    return textAt(fields, 'permalink')?.replace(/^\//, '') ?? (isPretty ? asFolderRoute(own) : `${own}.html`);
  },
  base: (settings) => textAt(settings, 'baseurl'),
  redirects: (project) => aliasesIn(project, 'redirect_from'),
  variables(project) {
    const { settings, folder } = project;
    const callouts = Object.entries(tableAt(settings, 'callouts')).map(([name, one]) => [
      name,
      valueAt(one, 'title') ?? '',
    ]);
    const own = {
      baseurl: '',
      data: dataIn(`${folder}/_data`, project),
      callouts: Object.fromEntries(textPairsIn(Object.fromEntries(callouts))),
    };
    return { site: { ...(isObject(settings) && settings), ...own } };
  },
  components: JEKYLL_COMPONENTS,
  marks: jekyllMarks,
};

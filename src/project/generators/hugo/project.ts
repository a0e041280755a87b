import path from 'node:path/posix';
import { groupBy, remembered } from '../../../base/collections.js';
import { isObject, type Json, type JsonObject } from '../../../base/json.js';
import { rewritten } from '../../../sources/components/rewrite.js';
import {
  aliasesIn,
  asFolderRoute,
  dataFiles,
  type GeneratorSpec,
  type PageFile,
  type ProjectView,
} from '../../generator.js';
import { tableAt, textAt, textsAt, valueAt } from '../../settings-file.js';
import { HUGO_COMPONENTS } from './components.js';

const languageOf = (settings: Json): string => textAt(settings, 'defaultContentLanguage') ?? 'en';

const pagesByStem = new WeakMap<ProjectView, Map<string, PageFile[]>>();

/** The pages of this name in each folder that a page is in, from the top down. */
function pagesAbove({ name }: PageFile, stem: string, project: ProjectView): PageFile[] {
  const all = remembered(pagesByStem, project, () => groupBy(project.pages, (page) => page.stem));
  return [...name.matchAll(/^|(?<=\/)/g)].flatMap(({ index }) => all.get(name.slice(0, index) + stem) ?? []);
}

/** The `cascade` of the sections that a page is in. */
function inherited(page: PageFile, project: ProjectView): JsonObject {
  const sections = pagesAbove(page, '_index', project);
  const tables = sections.flatMap(({ fields }) => [tableAt(fields, 'cascade'), tableAt(fields, 'cascade.params')]);
  return Object.assign({}, ...tables);
}

export const hugo: GeneratorSpec = {
  files: ['hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap(dataFiles),
  confirms: ({ text }, file) => !file.startsWith('config.') || /^"?base(URL|url)"? *[=:]/m.test(text),
  settingsOf(own, project) {
    const tables = ['params', 'languages'].map((name) => [
      name,
      valueAt(own, name) ?? project.read(...dataFiles(`config/_default/${name}`))?.value ?? {},
    ]);
    return { ...(isObject(own) && own), ...Object.fromEntries(tables) };
  },
  folder({ settings, namesIn }) {
    const language = languageOf(settings);
    const usual = namesIn(`content/${language}`).includes('_index.md') ? `content/${language}` : 'content';
    return textAt(settings, `languages.${language}.contentDir`, 'contentDir') ?? usual;
  },
  readsAll: 'content',
  about: ({ settings }) => ({
    name: textAt(settings, `languages.${languageOf(settings)}.title`, 'title'),
    language: textAt(settings, 'languageCode', 'locale', 'defaultContentLanguage'),
    repository: textAt(settings, 'params.github_repo'),
  }),
  // The other files of a leaf bundle are its resources.
  isPart: (page, project) =>
    page.fields.headless === true ||
    ['build', '_build'].some((name) => /^(never|false)$/.test(String(valueAt(page.fields, `${name}.render`)))) ||
    (!/(^|\/)index(\.[\w-]+)?$/.test(page.stem) &&
      pagesAbove(page, 'index', project).some(({ stem }) => stem !== 'index')),
  whyUnpublished(page, project) {
    const timeOf = (field: string): number => Date.parse(textAt(page.fields, field, field.toLowerCase()) ?? '');
    if (timeOf('publishDate') > Date.now()) return 'its "publishDate" has not come';
    if (timeOf('expiryDate') < Date.now()) return 'its "expiryDate" has passed';
    return (page.fields.draft ?? inherited(page, project).draft) === true && 'it has "draft: true"';
  },
  routeOf({ stem, fields }) {
    const own = asFolderRoute(stem);
    const slug = textAt(fields, 'slug');
    const route = slug && !stem.endsWith('_index') ? asFolderRoute(path.join(path.dirname(own), slug)) : own;
    return textAt(fields, 'url')?.replace(/^\//, '') ?? route.toLowerCase().replaceAll(' ', '-');
  },
  base: (settings) => textAt(settings, 'baseURL', 'baseurl')?.replace(/^\w+:\/\/[^/]*/, ''),
  redirects: (project) => aliasesIn(project, 'aliases'),
  staticFolders: (settings) => [...textsAt(settings, 'staticDir'), 'static'],
  variables: ({ settings }) => tableAt(settings, 'params'),
  inherited,
  components: HUGO_COMPONENTS,
  // This is how a page shows a shortcode.
  marks: (outline) =>
    rewritten(outline, /\{\{([<%])\/\*(.*?)\*\/([>%])\}\}/gs, ([, a, inside, b]) => `{{${a}${inside}${b}}}`, true),
};

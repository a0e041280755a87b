import { type Json, toList } from '../../../base/json.js';
import {
  aliasesIn,
  type GeneratorSpec,
  hasUnderscore,
  isMarkedDraft,
  type ProjectView,
  yamlFiles,
} from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { namesAt, tableAt, textAt, textsAt, valueAt } from '../../settings-file.js';
import { QUARTO_COMPONENTS } from './components.js';
import { quartoMarks } from './marks.js';

function entriesOf(items: Json | undefined, project: ProjectView): NavEntry[] {
  return toList(items).flatMap((item): NavEntry[] => {
    const [part, own] = [
      textAt(item, 'part', 'section'),
      typeof item === 'string' ? item : textAt(item, 'href', 'file', 'auto'),
    ];
    const address = [own, part]
      .map((name) => name && (/^\w+:/.test(name) ? name : project.sourceOf(name)))
      .find(Boolean);
    const children = ['chapters', 'contents', 'menu'].flatMap((key) => entriesOf(valueAt(item, key), project));
    // Any other name is `auto`, a folder or a pattern.
    if (own && !address) return project.entriesIn(own.replace(/^(auto|true)$|\/?\*.*/, '') || '.');
    const title = textAt(item, 'text', 'title') ?? (part && project.sourceOf(part) ? undefined : part);
    const role = valueAt(item, 'part') === undefined ? undefined : 'part';
    return title || address ? [{ title, address, isPart: role && !address, role, children }] : children;
  });
}

export const quarto: GeneratorSpec = {
  files: yamlFiles('_quarto'),
  about: ({ settings }) => ({
    name: textAt(settings, 'book.title', 'website.title'),
    language: textAt(settings, 'lang'),
    repository: textAt(settings, 'book.repo-url', 'website.repo-url'),
    logo: textAt(settings, 'book.sidebar.logo', 'website.navbar.logo', 'website.sidebar.logo'),
    subtitle: textAt(settings, 'book.subtitle'),
    authors: namesAt(settings, 'book.author'),
    date: textAt(settings, 'book.date')?.replace(/^(today|now|last-modified)$/, ''),
    cover: textAt(settings, 'book.cover-image'),
    numbers: valueAt(settings, 'book')
      ? valueAt(settings, 'number-sections') === false
        ? 'none'
        : 'headings'
      : undefined,
    bibliography: textsAt(settings, 'bibliography'),
    csl: textAt(settings, 'csl'),
  }),
  hasNotebooks: true,
  isPart: (page) => hasUnderscore(page) || /(^|\/)readme\.q?md$/i.test(page.name),
  whyUnpublished: (page, { settings }) =>
    isMarkedDraft(page) || (textsAt(settings, 'website.drafts').includes(page.name) && '"drafts" has it'),
  navigation(project) {
    const of = (...fields: string[]): NavEntry[] =>
      fields.flatMap((field) => entriesOf(valueAt(project.settings, field), project));
    const appendices = of('book.appendices');
    const rest =
      appendices.length > 0
        ? [{ title: 'Appendices', isPart: true, role: 'appendices' as const, children: appendices }]
        : [];
    return [...of('book.chapters', 'website.navbar.left', 'website.sidebar'), ...rest];
  },
  routeOf: ({ stem }) => `${stem}.html`,
  redirects: (project) => aliasesIn(project, 'aliases'),
  variables: (project) => ({
    var: project.read(...yamlFiles('_variables'))?.value ?? {},
    meta: tableAt(project.settings, 'book'),
    execute: tableAt(project.settings, 'execute'),
  }),
  components: QUARTO_COMPONENTS,
  marks: quartoMarks,
};

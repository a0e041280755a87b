import { words } from '../../../base/json.js';
import { plainAsciidoc } from '../../../sources/asciidoc-titles.js';
import type { GeneratorSpec, ProjectView } from '../../generator.js';
import { hasUnderscore } from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { tableAt, textAt, textsAt } from '../../settings-file.js';
import { fileOfResource } from './resources.js';

/** A file of navigation is a list of references, whose marks tell their depth. */
function entriesOfNav(name: string, project: ProjectView): NavEntry[] {
  const file = project.inTop(name);
  const top: NavEntry[] = [];
  let lists = [top];
  for (const [, marks, title, text = ''] of (project.textOf(file) ?? '').matchAll(/^(?:([*.-]+) +|(\.)(?=\S))(.*)/gm)) {
    const [, page, url, label] = /^(?:xref:([^[#]*)[^[]*|(?:link:)?(\w+:\/\/[^[]*))\[(.*)\]/.exec(text) ?? [];
    const address = url ?? (page && fileOfResource(page.replace(/(\.adoc)?$/, '.adoc'), file, 'page'));
    const entry = { title: plainAsciidoc(label ?? text) || undefined, address, children: [] };
    if (title) top.push(entry);
    else lists[Math.min(marks?.length ?? 1, lists.length) - 1]?.push(entry);
    lists = title ? [entry.children] : [...lists.slice(0, marks?.length), entry.children];
  }
  return top;
}

const MODULES_PAGE = /^([^/]+)\/pages\/(.*)$/;

const routeOfName = (name: string): string =>
  `${name
    .replace(/\.adoc$/, '')
    .replace(MODULES_PAGE, '$1/$2')
    .replace(/^ROOT\//, '')}.html`;

export const antora: GeneratorSpec = {
  files: ['antora.yml'],
  folder: () => 'modules',
  pageTypes: () => ['adoc'],
  about: ({ settings }) => ({
    name: textAt(settings, 'title', 'name'),
    version: textAt(settings, 'display_version', 'version')?.replace(/^true$/, '') || undefined,
  }),
  isPart: (page) => !MODULES_PAGE.test(page.name) || hasUnderscore(page),
  navigation: (project) => textsAt(project.settings, 'nav').flatMap((name) => entriesOfNav(name, project)),
  routeOf: ({ name }) => routeOfName(name),
  redirects: ({ pages, textOf }) =>
    pages.flatMap(({ source, name }) =>
      words(/^:page-aliases: *(.*)/m.exec(textOf(source) ?? '')?.[1]?.replaceAll(',', ' ') ?? '').map(
        (alias): [string, string] => [
          routeOfName(fileOfResource(alias, `modules/${name}`, 'page')?.slice('modules/'.length) ?? ''),
          name,
        ],
      ),
    ),
  variables: ({ settings }) => ({
    ...{ 'site-gen': 'antora', 'site-gen-antora': '', env: 'site', 'env-site': '' },
    'page-component-name': textAt(settings, 'name') ?? '',
    'page-component-title': textAt(settings, 'title', 'name') ?? '',
    'page-component-version': textAt(settings, 'version') ?? '',
    ...{ partialsdir: 'partial$', examplesdir: 'example$', attachmentsdir: '../attachments' },
    ...tableAt(settings, 'asciidoc.attributes'),
  }),
};

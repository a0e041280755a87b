import { isObject, type Json, toList } from '../../../base/json.js';
import { asFolderRoute, type GeneratorSpec, isMarkedDraft, type ProjectView, scriptFiles } from '../../generator.js';
import type { NavEntry } from '../../navigation.js';
import { tableAt, textAt, textPairsIn, valueAt } from '../../settings-file.js';
import { STARLIGHT_COMPONENTS } from './components.js';

function entriesOf(items: Json | undefined, project: ProjectView): NavEntry[] {
  return toList(items).flatMap((item): NavEntry[] => {
    const [title, folder] = [textAt(item, 'label'), textAt(item, 'autogenerate.directory')];
    const link = typeof item === 'string' ? item : textAt(item, 'slug', 'link');
    const children = folder ? project.entriesIn(folder) : entriesOf(valueAt(item, 'items'), project);
    const address = link && (/^\w+:/.test(link) ? link : project.sourceOf(link));
    const label = textAt(project.pages.find(({ source }) => source === address)?.fields, 'sidebar.label');
    return title === undefined && !address ? children : [{ title: title ?? label, address, children }];
  });
}

/** Where a language lacks a page, Starlight shows that of the main one. */
function untranslated({ settings, pages, sourceOf }: ProjectView): [string, string][] {
  const languages = Object.keys(tableAt(settings, 'locales')).filter((name) => name !== 'root');
  const main = valueAt(settings, 'locales.root')
    ? pages.filter(({ name }) => !languages.includes(name.split('/')[0] ?? ''))
    : [];
  return languages.flatMap((language) =>
    main.flatMap(({ name, stem }): [string, string][] =>
      sourceOf(`${language}/${stem}`) ? [] : [[asFolderRoute(`${language}/${stem}`), name]],
    ),
  );
}

export const starlight: GeneratorSpec = {
  files: scriptFiles('astro.config'),
  confirms: ({ text }) => text.includes('@astrojs/starlight'),
  settingsOf(astro) {
    const integrations = toList(valueAt(astro, 'integrations')).filter(isObject);
    return { ...integrations.find((one) => valueAt(one, 'title')), astro };
  },
  folder: () => 'src/content/docs',
  about({ settings }) {
    const logo = textAt(settings, 'logo.src', 'logo.light');
    const social = toList(valueAt(settings, 'social')).find((one) => /^git/.test(textAt(one, 'icon') ?? ''));
    return {
      name: textAt(settings, 'title', 'title.en'),
      language: textAt(settings, 'locales.root.lang'),
      logo: logo && `../../../${logo.replace(/^~/, 'src')}`,
      repository: textAt(social, 'href') ?? textAt(settings, 'social.github'),
    };
  },
  isPart: ({ name }) => /(^|\/)_[^/]*$/.test(name),
  whyUnpublished: isMarkedDraft,
  navigation: (project) => entriesOf(valueAt(project.settings, 'sidebar'), project),
  routeOf: ({ stem, fields }) => asFolderRoute(textAt(fields, 'slug') ?? stem.toLowerCase().replaceAll(' ', '-')),
  base: (settings) => textAt(settings, 'astro.base'),
  redirects: (project) => [
    ...textPairsIn(tableAt(project.settings, 'astro.redirects')).filter(([from]) => !from.includes('[')),
    ...untranslated(project),
  ],
  staticFolders: () => ['public'],
  components: STARLIGHT_COMPONENTS,
};

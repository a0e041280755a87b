// What a page can ask of its project while it is built. Each answer is plain data, so that the cache can compare it.

import { remembered } from '../base/collections.js';
import type { Json } from '../base/json.js';
import { words } from '../base/json.js';
import { titleInAsciidoc } from '../sources/asciidoc-titles.js';
import { markdownOfSource } from '../sources/notebook-markdown.js';
import type { Docs } from './docs.js';
import type { ProjectFiles } from './files.js';
import type { Facts } from './generator.js';
import type { Toctree } from './generators/sphinx/index-of-pages.js';
import { SphinxIndex } from './generators/sphinx/index-of-pages.js';
import { indexOfSphinx } from './generators/sphinx/project.js';
import { inReadingOrder, type NavFile, sourcesMeantBy } from './navigation.js';
import { textAt, valueAt } from './settings-file.js';

interface Asked {
  source: string;
  about: string;
  docs: Docs | undefined;
  nav: (() => NavFile) | undefined;
  files: ProjectFiles;
}

/** MyST's `(name)=` and `:name:`, and Quarto's `{#sec-name}`, each with the heading that it names. */
const LABEL =
  /^\((?<above>[^()\s]+)\)=\s*(?:^#+ +(?<below>.*))?|^ *(?::name|:label|#\| *label): +(?<option>\S+)|(?:^#+ +(?<heading>.*?) *)?\{[^{}\n]*?#(?<id>(?:sec|fig|tbl|eq|lst)-[\w-]+)/gm;
type Labels = Map<string, { source: string; id: string; title: string | null }>;
const labels = new WeakMap<Docs, Labels>();

const markdownIn = (files: ProjectFiles, source: string): string => markdownOfSource(source, files.text(source).text);

function labelsIn(docs: Docs, files: ProjectFiles): Labels {
  const found = docs.pages.flatMap(({ source }) =>
    Array.from(markdownIn(files, source).matchAll(LABEL), ({ groups: { above, below, option, heading, id } = {} }) => {
      const name = above ?? option ?? id ?? '';
      return [
        name.toLowerCase(),
        { source, id: name, title: (below ?? heading)?.replace(/\[(.*?)\]\(.*?\)/g, '$1') ?? null },
      ] as const;
    }),
  );
  return new Map(found);
}

const looseIndexes = new WeakMap<ProjectFiles, Map<string, SphinxIndex>>();

/** Without a project, the pages are those below the root of the sources. */
function indexFor({ docs, files }: Asked, folder: string): SphinxIndex {
  if (docs?.name === 'sphinx') return indexOfSphinx(docs);
  const textOf = (file: string): string | undefined => files.textIfAny(file);
  return remembered(
    remembered(looseIndexes, files, () => new Map()),
    folder,
    () => new SphinxIndex({ sources: files.pagesBelow(folder, ['rst', 'md']), folder, isProject: false, textOf }),
  );
}

const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml'];
const VERSION_FIELDS = words('version project.version tool.poetry.version package.version workspace.package.version');

const labelsInNav = new WeakMap<NavFile, Map<string, string | undefined>>();

export const QUESTIONS = {
  /** The files that an address may mean on the generator's site. */
  places: ({ docs, about, source }) => docs?.placesOf(about, source),
  /** The pages whose names end so, as Hugo's `ref` and a wiki find them. */
  named: ({ docs, about }) =>
    docs?.pages.flatMap(({ source, name, stem }) =>
      [name, stem, stem.replace(/\/_?index$/, '')].some((one) =>
        `/${one}`.toLowerCase().endsWith(`/${about.toLowerCase()}`),
      )
        ? source
        : [],
    ),
  variables: ({ docs, source }) => docs?.variablesOf(source),
  unpublished: ({ docs, source }) => docs?.whyUnpublished(source),
  language: ({ docs }) => docs?.about.language,
  /** What the project says of itself, with the folder of its pages. */
  about: ({ docs }) => docs && ({ ...docs.about, folder: docs.inTop(docs.folder) } as Facts & { folder: string }),
  /** The version of the package that the pages belong to. One of 0.0 stands in a manifest that nobody releases. */
  version({ docs, files }) {
    const manifests = files
      .foldersFrom(docs?.top ?? '.')
      .flatMap((folder) => MANIFESTS.map((name) => files.named(folder, name)));
    const versions = manifests
      .filter((file) => files.isThere(file))
      .map((file) => files.settings(file).value)
      .map((manifest) => (valueAt(manifest, 'private') ? undefined : textAt(manifest, ...VERSION_FIELDS)));
    return versions.find((version) => version && !version.startsWith('0.0.'));
  },
  /** The page, the id and the title of a label. */
  label({ docs, files, about }) {
    if (docs?.name === 'sphinx') return indexOfSphinx(docs).target(`label ${about.toLowerCase()}`);
    return docs && remembered(labels, docs, () => labelsIn(docs, files)).get(about.toLowerCase());
  },
  /** The first that there is of some pages, labels, terms or objects, each as `KIND NAME`. */
  sphinxTarget(asked) {
    const [root = '.', ...keys] = JSON.parse(asked.about) as string[];
    const index = indexFor(asked, root);
    return keys
      .map((key) => (key.startsWith('doc ') ? index.page(key.slice(4), asked.source) : index.target(key)))
      .find(Boolean);
  },
  asciidocTitle: ({ files, about }) =>
    titleInAsciidoc(files.text(about.replace(/#.*/, '')).text, /#(.*)/.exec(about)?.[1]),
  toctree(asked) {
    const [root, tree, depth] = JSON.parse(asked.about) as [string, Toctree, number];
    return indexFor(asked, root).shown(tree, asked.source, depth);
  },
  /** What another page calls itself. */
  title: ({ docs, files, about }) =>
    (docs?.name === 'sphinx' ? indexOfSphinx(docs).titleOf(about) : undefined) ??
    textAt(files.pageOf(about, '.').fields, 'title') ??
    /^# +(.*?)(?: *\{.*\})?$/m.exec(markdownIn(files, about))?.[1],
  /** What the navigation calls this page. */
  listed({ nav: read, source }) {
    const nav = read?.();
    const all = (own: NavFile): Map<string, string | undefined> =>
      new Map(
        inReadingOrder(own.entries)
          .toReversed()
          .flatMap(({ address, title }) =>
            address ? sourcesMeantBy(address, own).map((one) => [one, title] as const) : [],
          ),
      );
    return nav && remembered(labelsInNav, nav, () => all(nav)).get(source);
  },
} satisfies Record<string, (asked: Asked) => Json | undefined>;

export type Question = keyof typeof QUESTIONS;
export type AnswerTo<Name extends Question> = ReturnType<(typeof QUESTIONS)[Name]>;

import { escapeRegExp } from '../../base/escape.js';
import { entryOf, toList, words } from '../../base/json.js';
import { isEpub, writesHtml } from '../../plan/job-traits.js';
import type { TocEntry } from '../../project/generators/sphinx/index-of-pages.js';
import { valueAt } from '../../project/settings-file.js';
import { placeAmong } from '../../run/locate.js';
import { KIND_OF_NOTE } from '../../sources/markdown/sections.js';
import { rstOfDirective } from '../../sources/rst/from-myst.js';
import { isObjectDirective } from '../../sources/rst/objects.js';
import type { RstDirective } from '../../sources/rst/parts.js';
import { allPartsOf, holdsFor, rstIdOf } from '../../sources/rst/parts.js';
import {
  attr,
  CodeSpan,
  Div,
  Emph,
  Formula,
  Link,
  Para,
  Plain,
  RawBlock,
  SPACE,
  Strong,
  wordsOf,
} from '../../tree/build.js';
import type { Block } from '../../tree/nodes.js';
import { sectionOf } from '../../tree/sections.js';
import { isText } from '../../tree/text.js';
import { LOCAL_CONTENTS } from './anchors.js';
import { fileListingRule, listingOf, missingFile } from './code.js';
import { glossaryRule, moduleRule, objectRule } from './descriptions.js';
import type { DirectiveRule, SphinxPage } from './page.js';
import { addressOfTarget } from './roles.js';

// What each directive of Sphinx and of its usual extensions becomes.

/** Pandoc knows these. */
const OF_DOCUTILS = new RegExp(
  `^(${words(`attention caution danger error hint important note tip warning image figure table list-table csv-table container compound
  rubric epigraph highlights pull-quote parsed-literal line-block raw role default-role class replace unicode date title`).join(
    '|',
  )})$`,
);
/** Outside a project, pandoc's reading of these stands too. */
const OF_PANDOC = /^(include|code|code-block|sourcecode|highlight|math|topic|sidebar|admonition|contents|meta|class)$/;
const VERSION_NOTES: Readonly<Record<string, string>> = {
  added: 'Added in version',
  changed: 'Changed in version',
  removed: 'Removed in version',
  deprecated: 'Deprecated since version',
};

const nothing: DirectiveRule = (_, page) => page.mark(() => []);
const unwrap: DirectiveRule = ({ body }, page) => page.mark((blocks) => blocks, page.lowered(body));
/** With no mark around them, its headings are those of the page. */
const spliced: DirectiveRule = ({ body }, page) => `..\n\n${page.lowered(body)}\n\n..`;
const bodyOf = ({ argument, body }: RstDirective, page: SphinxPage): string => `${argument}\n${page.lowered(body)}`;

const section =
  (kind: string): DirectiveRule =>
  ({ argument, options, body }, page) => {
    const own = words(options.class ?? '')
      .map((name) => entryOf(KIND_OF_NOTE, name))
      .find(Boolean);
    return page.titled(
      argument,
      (title, blocks) => sectionOf([kind === 'note' ? (own ?? kind) : kind], title, blocks),
      page.lowered(body),
    );
  };

const cardRule: DirectiveRule = ({ argument, options: { link, 'link-type': type }, body }, page) => {
  const title = !link
    ? argument
    : type && type !== 'url'
      ? `:${type}:\`${argument} <${link}>\``
      : `\`${argument} <${link}>\`__`;
  return page.titled(
    title,
    (own, blocks) => sectionOf(['group'], own, blocks),
    page.lowered(body).replace(/^(\^{3,}|\+{3,})$/gm, ''),
  );
};

const versionRule: DirectiveRule = ({ name, argument, body }, page) => {
  const [, version = '', second, rest = ''] =
    (name === 'deprecated-removed' ? /^(\S*) +(\S+)\s*(.*)/s : /^(\S*)()\s*(.*)/s).exec(argument) ?? [];
  const lead = `${VERSION_NOTES[/added|changed|deprecated|removed/.exec(name)?.[0] ?? '']} ${version}${second ? `, removed in version ${second}` : ''}`;
  const make = ([first, ...others]: Block[]): Block[] => {
    const own = Emph(wordsOf(lead + (first ? ':' : '.')));
    return [
      Div(
        isText(first) ? [Para([own, SPACE, ...first.c]), ...others] : [Para([own]), ...toList(first), ...others],
        attr('', [name]),
      ),
    ];
  };
  return page.mark(make, `${rest}\n${page.lowered(body)}`.trim());
};

function listOf(entries: readonly TocEntry[], page: SphinxPage): Block[] {
  const items = entries.map(({ title, source, id = '', url, children }) => {
    const address = source ? addressOfTarget(page, { source, id }) : url;
    return [Plain(address ? [Link(wordsOf(title), address)] : wordsOf(title)), ...listOf(children, page)];
  });
  return items.length > 0 ? [{ t: 'BulletList', c: items }] : [];
}

const toctreeRule: DirectiveRule = (directive, page) => {
  const { options, body } = directive;
  const { draft, source } = page;
  const isShown = !('hidden' in options) && !draft.job.chapters;
  const depth = !isShown ? 1 : Number(options.maxdepth) > 0 ? Number(options.maxdepth) : 9;
  const entries =
    draft.ask('toctree', source, JSON.stringify([draft.job.root, { options, text: body.text }, depth])) ?? [];
  for (const { title } of entries.filter(
    (one) => !one.source && !one.url && !/^(genindex|modindex|search)$/.test(one.title),
  )) {
    const message = `The toctree names "${title}", which is no page. Correct the name.`;
    draft.report(
      'warning',
      'dead-link',
      message,
      placeAmong(draft, page.files, new RegExp(`^\\s+${escapeRegExp(title)}\\s*$`, 'm')) ?? directive,
    );
  }
  const list = listOf(
    entries.filter((one) => one.source ?? one.url),
    page,
  );
  return page.mark(() => (isShown ? sectionOf(['group'], wordsOf(options.caption ?? ''), list) : []));
};

const highlightRule: DirectiveRule = ({ argument }, page) => {
  page.language = argument;
  return `.. highlight:: ${argument}`;
};

const mathRule: DirectiveRule = ({ argument, options, body }, page) => {
  const lines = `${argument}\n${body.text}`.trim().split(/\n\s*\n/);
  const isAligned =
    !/^no-?wrap$/m.test(Object.keys(options).join('\n')) &&
    (lines.length > 1 || /&|\\\\/.test(lines.join().replace(/\\begin\{(\w+\*?)\}.*?\\end\{\1\}/gs, '')));
  const tex = isAligned ? `\\begin{aligned}${lines.join('\\\\\n')}\\end{aligned}` : lines.join('\n');
  const label = options.label ?? options.name;
  return page.mark(() => [Para([Formula(label ? `${tex} \\label{${rstIdOf(label)}}` : tex)])]);
};

const includeRule: DirectiveRule = (directive, page) => {
  const { options, argument, body, file } = directive;
  if ('literal' in options || 'code' in options) return fileListingRule(directive, page);
  if (/^<.*>$/.test(argument)) return nothing(directive, page);
  if (!page.read(argument, file)) return missingFile(directive, page);
  return options.parser ? page.mark(() => [RawBlock('panpress-markdown', body.text)]) : spliced(directive, page);
};

/** Pandoc would seek the file from the working directory. */
const withFileInside: DirectiveRule = (directive, page) => {
  const {
    name,
    argument,
    options: { file, encoding: _, ...options },
  } = directive;
  const text = file === undefined ? undefined : page.read(file, directive.file)?.text;
  if (text === undefined) return file === undefined ? undefined : missingFile(directive, page);
  return rstOfDirective({ name, values: [argument], attributes: options }, text);
};

const onlyRule: DirectiveRule = (directive, page) => {
  // A comparison is for Python to work out, and no guess removes text.
  if (directive.name === 'ifconfig' && /[^\w\s()]|\b(in|is)\b/.test(directive.argument)) {
    page.needsPython(directive.name, directive);
    return spliced(directive, page);
  }
  const { job } = page.draft;
  const format = isEpub(job) ? ['html', 'epub'] : writesHtml(job) ? ['html'] : ['latex'];
  const tags = [...format, ...format.flatMap((one) => [`format_${one}`, `builder_${one}`]), ...job.options.profile];
  const isSet = (name: string): boolean =>
    directive.name === 'only' ? tags.includes(name) : Boolean(valueAt(page.conf, name));
  return (holdsFor(directive.argument, isSet) ? spliced : nothing)(directive, page);
};

const ofPython: DirectiveRule = (directive, page) => {
  const { name, argument, body } = directive;
  page.needsPython(name, directive);
  if (name === 'plot' || name === 'jupyter-execute') return listingOf(directive, page, body.text || argument, 'python');
  if (name === 'autosummary')
    return page.mark(() => [
      { t: 'BulletList', c: words(body.text).map((one) => [Plain([CodeSpan(one.replace(/^~.*\./, ''))])]) },
    ]);
  if (name.startsWith('auto'))
    return page.mark((blocks) => [{ t: 'DefinitionList', c: [[[CodeSpan(argument)], [blocks]]] }], page.lowered(body));
  return page.mark((blocks) => [Div(blocks, attr('', [name]))], bodyOf(directive, page));
};

const RULES: readonly [names: RegExp, rule: DirectiveRule][] = [
  [/^toctree$/, toctreeRule],
  [/^include$/, includeRule],
  [/^literalinclude$/, fileListingRule],
  [/^(code|code-block|sourcecode)$/, (one, page) => listingOf(one, page, one.body.text, one.argument || page.language)],
  [
    /^(doctest|testcode|ipython)$/,
    (one, page) =>
      'hide' in one.options
        ? nothing(one, page)
        : listingOf(one, page, one.body.text.replace(/ *# doctest:.*|<BLANKLINE>/g, ''), 'python'),
  ],
  [
    /^(testoutput|productionlist)$/,
    (one, page) =>
      'hide' in one.options
        ? nothing(one, page)
        : listingOf(one, page, `${one.argument.replace(/^\S*$/m, '')}\n${one.body.text}`, ''),
  ],
  [/^highlight$/, highlightRule],
  [
    /^(graphviz|mermaid)$/,
    (one, page) =>
      listingOf(one, page, (one.argument && page.read(one.argument, one.file)?.text) || one.body.text, one.name),
  ],
  [/^(di)?graph$/, (one, page) => listingOf(one, page, `${one.name} ${one.argument} {${one.body.text}\n}`, 'graphviz')],
  [/^math$/, mathRule],
  [/^(raw|csv-table)$/, withFileInside],
  [/^(only|ifconfig)$/, onlyRule],
  [/^(version-?(added|changed|removed|deprecated)|deprecated(-removed)?)$/, versionRule],
  [/^(admonition|topic|sidebar|dropdown|collapse|details)$/, section('note')],
  [
    /^seealso$/,
    (one, page) => page.mark((blocks) => sectionOf(['note'], wordsOf('See also'), blocks), bodyOf(one, page)),
  ],
  [
    /^todo$/,
    (one, page) =>
      valueAt(page.conf, 'todo_include_todos') === true || !page.isInProject
        ? page.mark((blocks) => sectionOf(['note'], wordsOf('Todo'), blocks), bodyOf(one, page))
        : nothing(one, page),
  ],
  [/^(tab|group-tab|tab-item|tabbed)$/, section('tab')],
  [
    /^code-tab$/,
    (one, page) =>
      page.titled(
        one.argument.replace(/^\S+ /, ''),
        (title, blocks) => sectionOf(['tab'], title, blocks),
        listingOf(one, page, one.body.text, words(one.argument)[0]),
      ),
  ],
  [/^(card|grid-item-card|button-link)$/, cardRule],
  [/^(tabs|tab-set|tab-set-code|grid|grid-item|hlist|acks|rst-class|cssclass|toggle|div)$/, unwrap],
  [
    /^centered$/,
    (one, page) =>
      page.titled(one.argument, (title) => [Div([Para([Strong(title)])], attr('', [], { align: 'center' }))]),
  ],
  [/^(foot)?bibliography$/, (_, page) => page.mark(() => [Div([], attr('refs'))])],
  [/^glossary$/, glossaryRule],
  [/^(py:)?module$/, moduleRule],
  [
    /^contents$/,
    ({ options }, page) =>
      page.mark(() => (page.draft.job.chapters ? [] : [Div([], attr('', [LOCAL_CONTENTS], options))])),
  ],
  [
    /^(index|meta|tabularcolumns|\w+author|default-domain|program|(py:)?currentmodule|\w+:namespace\S*|testsetup|testcleanup|sectnum|todolist|target-notes)$/,
    nothing,
  ],
];

export const directiveRule: DirectiveRule = (directive, page) => {
  const { name, options, body } = directive;
  const hasOwnOptions =
    'caption' in options ||
    (name === 'include' &&
      allPartsOf(body).some(
        (part) => part.kind === 'directive' && !OF_DOCUTILS.test(part.name) && !OF_PANDOC.test(part.name),
      ));
  if (!page.isInProject && ((OF_PANDOC.test(name) && !hasOwnOptions) || OF_DOCUTILS.test(name))) return undefined;
  const rule = RULES.find(([names]) => names.test(name))?.[1];
  if (rule) return rule(directive, page);
  if (isObjectDirective(name)) return objectRule(directive, page);
  return OF_DOCUTILS.test(name) || !(page.isInProject || name.startsWith('auto'))
    ? undefined
    : ofPython(directive, page);
};

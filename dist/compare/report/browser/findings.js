import {
  changes,
  counted,
  data,
  documents,
  firstOf,
  isChosen,
  isInView,
  make,
  select,
  stepTitle,
  view,
} from './elements.js';

import { viewOf } from './views.js';

const CAUSES = {
  reader: 'The parsed document differs too: the cause is the source, a picture, the reader or a filter.',
  writer: 'The parsed document is the same: the cause is the writer, a template or a reference document.',
  filters: 'Without the filters, these releases do not differ so.',
  fixes: "Without panpress's fixes, these releases do not differ so.",
};
const SIGNS = { '\n': '↵\n', '\r': '␍', '\t': '→\t', '\u00a0': '⍽', '\u00ad': '‧', '\u200b': '⌷', '\ufeff': '⌷' };

function inView(indexes) {
  return indexes.map((index) => changes[index]).filter(isInView);
}

/** Of pairs of a change's index and a value. */
function ownOf(pairs) {
  return pairs.filter(([index]) => isInView(changes[index]));
}

/** An edit of nothing but blanks would look like none. */
function edited(tag, text) {
  return (
    text && make(tag, {}, /[^\s\u00ad\u200b]/.test(text) ? text : [...text].map((sign) => SIGNS[sign] ?? '·').join(''))
  );
}

function sideBySide(excerpt, step) {
  if (excerpt.every((segment) => typeof segment === 'string')) return make('div.message', {}, excerpt);
  const side = (tag, at) => {
    const content = excerpt.map((segment) => (typeof segment === 'string' ? segment : edited(tag, segment[at])));
    return make('div', {}, make('span.side', {}, data.sides[step + at]), make('div.words', { dir: 'auto' }, content));
  };
  return make('div.pair', {}, side('del', 0), side('ins', 1));
}

/** The first edit in one line, with its start in sight. */
function glimpse(excerpt) {
  const short = (text) => (text.length > 44 ? `${text.slice(0, 44)}…` : text);
  return excerpt.map((segment, at) => {
    if (typeof segment !== 'string')
      return make('span', {}, edited('del', short(segment[0])), edited('ins', short(segment[1])));
    return at === 0 && excerpt.length > 1 && segment.length > 20 ? `…${segment.slice(-20)}` : segment;
  });
}

function causeTag(cause) {
  return cause && make('span.cause', { title: CAUSES[cause] }, cause);
}

function reach(shown) {
  if (data.tests) return shown.length === 1 ? shown[0].document.name : counted(shown.length, 'test');
  const pages = new Set(shown.map((change) => change.document.page));
  const formats = [...new Set(shown.map((change) => change.document.format))].join(', ');
  return `${pages.size === 1 ? [...pages][0] : counted(pages.size, 'page')} · ${formats}`;
}

function documentList(shown) {
  const link = (change) =>
    make('button.link', { onclick: () => select(change), title: `Change ${change.id}` }, change.document.name);
  return make('p.documents', {}, firstOf(shown, 5, 'document', link));
}

function editOf(edit, group, editCount) {
  const sample = ({ excerpt, whole, places }) => {
    const shown = sideBySide(excerpt, group.step);
    const showWhole = ({ target }) => {
      const all = sideBySide(whole, group.step);
      all.classList.add('whole');
      shown.replaceWith(all);
      target.remove();
    };
    const place = places.find(([, own]) => own)?.[1];
    const where = [reach(places.map(([index]) => changes[index])), place].filter(Boolean).join(' · ');
    return make(
      'div.sample',
      {},
      shown,
      whole && make('button.more', { onclick: showWhole }, 'Show the whole edit'),
      make('p.source', {}, where),
    );
  };
  const count = edit.counts.reduce((sum, [, own]) => sum + own, 0);
  const facts = [edit.part, counted(count, 'time'), `in ${counted(edit.counts.length, 'document')}`];
  return make(
    'div.edit',
    {},
    count + editCount > 2 &&
      make('p.facts', {}, facts.filter(Boolean).join(' · '), editCount > 1 && causeTag(edit.cause)),
    firstOf(edit.samples, 1, 'place', sample),
  );
}

function findingOf({ group, shown }, open) {
  const edits = group.edits
    .map((edit) => ({
      ...edit,
      counts: ownOf(edit.counts ?? group.changes.map((index) => [index, 1])),
      samples: edit.samples
        .map((sample) => ({ ...sample, places: ownOf(sample.places) }))
        .filter(({ places }) => places.length > 0),
    }))
    .filter(({ samples }) => samples.length > 0);
  const isWhole = shown.length === group.changes.length;
  const mostOfOne = Math.max(...ownOf(group.editCounts).map(([, count]) => count));
  const editCount = isWhole && group.kind === 'markup' ? group.editCount : mostOfOne;
  const [inWords, others] = [true, false].map((is) => edits.filter((edit) => edit.isInWords === is));
  const isSaid = inWords.length > 0 || /^(docx|odt|pptx)$/.test(group.where);
  const isAccepted = shown.every((change) => change.accepted);
  const unlisted = Math.max(0, editCount - edits.length);
  const summary = make(
    'summary',
    {},
    make('span.kind', {}, group.kind),
    isSaid
      ? make('span.glimpse.said', {}, inWords[0]?.samples[0].excerpt ?? edits[0]?.said)
      : make('span.glimpse', {}, glimpse(edits[0]?.samples[0].excerpt ?? [])),
    (isSaid ? inWords.length : editCount) > 1 &&
      make('span.others', {}, counted(isSaid ? inWords.length : editCount, 'edit')),
    isAccepted && make('span.cause', {}, 'accepted'),
    make('span.reach', {}, reach(shown)),
    causeTag(group.cause),
  );
  const finding = make(`details.finding.${group.kind}.${isAccepted ? 'accepted' : ''}`, { open }, summary);
  const fill = () => {
    if (!finding.open || finding.children.length > 1) return;
    const note = unlisted > 0 && make('p.facts', {}, `This page leaves out ${counted(unlisted, 'rarer edit')}.`);
    const listed = (count) => [firstOf(others, count, 'edit', (edit) => editOf(edit, group, editCount)), note].flat();
    const sentence = ({ samples }) => make('li', {}, samples[0].excerpt);
    const seen = shown.filter((change) => change.seen);
    finding.append(
      make(
        'div.body',
        {},
        inWords.length > 0 && make('ul.looks', {}, firstOf(inWords, 6, 'edit', sentence)),
        !isSaid && listed(seen.length > 0 ? 2 : 6),
        firstOf(seen, 1, 'document', viewOf),
        isSaid &&
          others.length > 0 &&
          make(
            'details.code',
            {},
            make('summary', {}, `${counted(others.length + unlisted, 'edit')} of the markup`),
            listed(6),
          ),
        documentList(shown),
      ),
    );
  };
  finding.ontoggle = fill;
  fill();
  return finding;
}

export function findings() {
  const visible = data.groups
    .filter((group) => !view.hidden.has(group.kind))
    .map((group) => ({ group, shown: inView(group.changes) }))
    .filter(({ shown }) => shown.length > 0);
  const isNarrow = view.document !== undefined || view.page !== undefined || visible.length <= 8;
  const sections = data.sides.slice(1).map((_, step) => {
    const ofStep = visible.filter(({ group }) => group.step === step);
    const [markup, graver] = [true, false].map((is) => ofStep.filter(({ group }) => (group.kind === 'markup') === is));
    const opens = (entry, rank) =>
      (isNarrow ? entry.group.kind !== 'markup' || graver.length === 0 : entry === visible[0]) && rank < 8;
    const list = (entries) => firstOf(entries, 8, 'finding', (entry, rank) => findingOf(entry, opens(entry, rank)));
    const warnings = data.warnings.filter(
      ([own, , , indexes]) => own === step && indexes.some((index) => isChosen(documents[index], step)),
    );
    const warning = ([, change, text]) =>
      make(`li.${change}`, {}, make('b', {}, change === 'new' ? 'New: ' : 'Cured: '), text);
    const warned = warnings.length > 0 && make('ul.warnings', {}, firstOf(warnings, 3, 'warning', warning));
    return (
      ofStep.length + warnings.length > 0 &&
      make('section', {}, make('h2', {}, stepTitle(step)), warned, list(graver), list(markup))
    );
  });
  const nothing =
    changes.length === 0
      ? data.tests
        ? 'No result differs from the expected one.'
        : 'Nothing differs but timestamps, generator stamps and generated ids.'
      : 'No change is in view.';
  return [selection(), ...sections, visible.length === 0 && make('p.nothing', {}, nothing)].filter(Boolean);
}

function selection() {
  const parts = [view.document?.name ?? view.page, view.step !== undefined && stepTitle(view.step)].filter(Boolean);
  const id = !data.tests && view.document?.changes[view.step]?.id;
  const clear = make('button.link', { onclick: () => select({}) }, 'Show all');
  return (
    parts.length > 0 &&
    make('p.selection', {}, make('b', {}, parts.join(', ')), id && make('code', {}, `id ${id}`), clear)
  );
}

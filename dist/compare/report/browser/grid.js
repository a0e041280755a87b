import { counted, data, documents, isSought, make, select, stepTitle, view } from './elements.js';

const LETTERS = { fails: '!', removed: '−', text: 'T', structure: 'S', added: '+', recovers: '✓', markup: 'm' };
export const MOST_ROWS = 400;

function isShown(change) {
  return !view.hidden.has(change.kind) && !(change.accepted && view.hidden.has('accepted'));
}

export function cell(output, step) {
  const states = output?.states.slice(step, step + 2) ?? 'aa';
  const change = output?.changes[step];
  if (change === undefined) {
    if (states === 'ff') return make('span.cell.broken', { title: `${output.name} fails on both` }, '!');
    return states === 'bb' && make('span.cell.same', { title: `${output.name}: no change` });
  }
  const title = `${output.name}, ${stepTitle(step)}: ${change.kind}${change.accepted ? ', accepted' : ''}`;
  const chosen = view.document === output && view.step === step;
  const looks = [change.kind, change.accepted && 'accepted', !isShown(change) && 'faded', chosen && 'chosen'].filter(
    Boolean,
  );
  const onclick = () => select(chosen ? {} : change);
  return make(`button.cell.${looks.join('.')}`, { title, ariaLabel: title, onclick }, LETTERS[change.kind]);
}

/** A row for each page, and a column for each format between each two sides. Pages that changed come first. */
export function grid() {
  const pages = new Map();
  for (const output of documents.filter(isSought)) pages.set(output.page, [...(pages.get(output.page) ?? []), output]);
  const hasChanged = ([, outputs]) => Number(outputs.some((output) => output.changes.some(isShown)));
  const rows = [...pages].sort((a, b) => hasChanged(b) - hasChanged(a)).slice(0, MOST_ROWS);
  const formats = [...new Set(rows.flatMap(([, outputs]) => outputs.map(({ format }) => format)))].sort();
  const steps = data.sides.slice(1).map((_, step) => step);
  const columns = (tag, content) =>
    steps.flatMap((step) =>
      formats.map((format, at) => make(`${tag}.${at === 0 ? 'first' : ''}`, {}, content(step, format))),
    );
  const stepHeading = (step) =>
    make(
      'th.first',
      { colSpan: formats.length, title: stepTitle(step) },
      make('small', {}, `${data.sides[step]} →`),
      make('div', {}, data.sides[step + 1]),
    );
  const row = ([page, outputs]) =>
    make(
      `tr.${view.page === page ? 'chosen' : ''}`,
      {},
      make('th', { scope: 'row' }, make('button.link', { title: page, onclick: () => select({ page }) }, page)),
      columns('td', (step, format) =>
        cell(
          outputs.find((output) => output.format === format),
          step,
        ),
      ),
    );
  const head = make(
    'thead',
    {},
    make('tr', {}, make('th', { rowSpan: 2 }, counted(pages.size, 'page')), steps.map(stepHeading)),
    make(
      'tr',
      {},
      columns('th', (_, format) => make('span.format', {}, format)),
    ),
  );
  const rest = pages.size > rows.length && make('p.facts', {}, `Search to find the other ${pages.size - rows.length}.`);
  return [make('table', {}, head, make('tbody', {}, rows.map(row))), rest].filter(Boolean);
}

import { counted, data, documents, isSought, make, select, view } from './elements.js';
import { cell, MOST_ROWS } from './grid.js';

/** A row for each test, those that failed first, and a column for each release, which is set against the side before it. */
export function testGrid() {
  const tests = documents
    .map((output, index) => ({ output, states: data.tests[index][1] }))
    .filter(({ output }) => isSought(output));
  const rankOf = ({ states }) => (states.includes('failed') ? 0 : states.every((state) => state === 'passed') ? 2 : 1);
  const rows = tests.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_ROWS);
  const releases = data.sides.filter((_, at) => at % 2 === 1);
  const cellOf = (output, state, at) => {
    const title = `${output.name} on ${releases[at]}: ${state === 'passed' ? state : `skipped, since ${state}`}`;
    if (output.changes[2 * at]) return cell(output, 2 * at);
    return make(
      `span.cell.${state === 'passed' ? state : 'skipped'}`,
      { title, role: 'img', ariaLabel: title },
      state === 'passed' ? '✓' : '–',
    );
  };
  const row = ({ output, states }) =>
    make(
      `tr.${view.document === output ? 'chosen' : ''}`,
      {},
      make(
        'th',
        { scope: 'row' },
        make('button.link', { title: output.name, onclick: () => select({ document: output }) }, output.name),
      ),
      states.map((state, at) => make('td', {}, cellOf(output, state, at))),
    );
  const head = make(
    'tr',
    {},
    make('th', {}, counted(tests.length, 'test')),
    releases.map((release) => make('th', {}, make('span.format', {}, release))),
  );
  const rest =
    tests.length > rows.length && make('p.facts', {}, `Search to find the other ${tests.length - rows.length}.`);
  return [make('table.tests', {}, make('thead', {}, head), make('tbody', {}, rows.map(row))), rest].filter(Boolean);
}

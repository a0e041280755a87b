import { changes, data, followAddress, make, stepTitle, view } from './elements.js';
import { findings } from './findings.js';
import { grid } from './grid.js';
import { testGrid } from './test-grid.js';

const MEANINGS = {
  fails: 'no longer builds',
  removed: 'only on the old side',
  text: 'words, spacing in code, link targets',
  structure: 'headings, lists, tables, notes, images',
  added: 'only on the new side',
  recovers: 'builds again',
  markup: 'all the rest',
  accepted: 'already reviewed',
  ...(data.tests && { fails: 'pandoc gave no result', accepted: 'of a kind that fails no test' }),
};

const gridPane = make('nav', { id: 'grid', ariaLabel: data.tests ? 'Tests by release' : 'Documents by side' });
const findingsPane = make('div', { id: 'findings' });

function show() {
  const focused = document.activeElement?.title;
  gridPane.replaceChildren(...(data.tests ? testGrid() : grid()));
  findingsPane.replaceChildren(...findings());
  findingsPane.scrollTop = 0;
  [...gridPane.querySelectorAll('button')].find(({ title }) => title === focused)?.focus({ preventScroll: true });
}

function filterOf(kind) {
  const onchange = ({ target }) => {
    view.hidden[target.checked ? 'delete' : 'add'](kind);
    show();
  };
  const box = make('input', { type: 'checkbox', checked: true, name: kind, onchange });
  return make(`label.filter.${kind}`, {}, box, make('b', {}, kind), make('span', {}, MEANINGS[kind]));
}

function oninput({ target }) {
  view.search = target.value.trim().toLowerCase();
  show();
}

const present = new Set([
  ...data.groups.map(({ kind }) => kind),
  changes.some(({ accepted }) => accepted) && 'accepted',
]);
const notes = data.found && make('a', { href: data.found.releaseNotes }, `Release notes of pandoc ${data.found.to}`);
const search = data.tests ? 'Find a test' : 'Find a document';
const title = data.sides.length === 2 ? stepTitle(0) : `${data.sides[0]} → … → ${data.sides.at(-1)}`;
document.body.append(
  make(
    'header',
    {},
    data.tests ? make('h1', {}, data.verdict) : make('h1', {}, make('span', {}, 'What changes: '), title),
    !data.tests && make('p', { id: 'verdict' }, data.verdict, ' ', notes),
    data.notes.map((note) => make('p.facts', {}, note)),
    data.diagnostics.length > 0 && make('pre.diagnostics', {}, data.diagnostics.join('\n')),
    make(
      'div.controls',
      {},
      make('input', { type: 'search', placeholder: search, ariaLabel: search, oninput }),
      [...data.kinds, 'accepted'].filter((kind) => present.has(kind)).map(filterOf),
    ),
  ),
  make('main', {}, gridPane, findingsPane),
);
document.addEventListener('view', () => {
  show();
  // On a phone the findings lie below the grid.
  const isBelow = findingsPane.offsetTop > gridPane.offsetTop;
  if (isBelow && (view.page ?? view.document)) findingsPane.scrollIntoView();
});
window.addEventListener('hashchange', followAddress);
followAddress();

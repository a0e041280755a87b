export const data = JSON.parse(document.getElementById('data').textContent);

export const documents = data.documents.map(([page, extension, states], index) => ({
  name: data.tests?.[index][0] ?? page + extension,
  page,
  format: extension.slice(1) || 'other',
  states,
  changes: [],
}));

export const changes = data.changes.map(([index, step, kind, id, accepted, seen, renamedFrom]) => {
  const change = { document: documents[index], step, kind, id, accepted: accepted === 1, seen, renamedFrom };
  change.document.changes[step] = change;
  return change;
});

/** What the reader has narrowed the page to. */
export const view = { hidden: new Set(), search: '', page: undefined, document: undefined, step: undefined };

export function isSought({ name }) {
  return name.toLowerCase().includes(view.search);
}

export function isInView(change) {
  return (
    isSought(change.document) &&
    !(change.accepted && view.hidden.has('accepted')) &&
    (view.page ?? change.document.page) === change.document.page &&
    (view.document ?? change.document) === change.document &&
    (view.step ?? change.step) === change.step
  );
}

export function select({ page, document: chosen, step }) {
  Object.assign(view, { page, document: chosen, step });
  document.dispatchEvent(new Event('view'));
}

/** Makes `tag.class.class`. Strings among the children become text, never markup. */
export function make(selector, properties, ...children) {
  const [tag, ...classes] = selector.split('.');
  const element = Object.assign(document.createElement(tag), properties);
  element.classList.add(...classes.filter(Boolean));
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

export function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function stepTitle(step) {
  return `${data.sides[step]} → ${data.sides[step + 1]}`;
}

/** The first few items, and a button that brings more. */
export function firstOf(items, count, noun, render) {
  const shown = items.slice(0, count).map(render);
  const rest = items.slice(count);
  if (rest.length === 0) return shown;
  const more = make('button.more', {}, `Show ${counted(rest.length, `more ${noun}`)}`);
  more.onclick = () => more.replaceWith(...firstOf(rest, 200, noun, render));
  return [...shown, more];
}

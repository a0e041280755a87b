export const data = JSON.parse(document.getElementById('data').textContent);

export const documents = data.documents.map(([page, extension, states, sources], index) => ({
  name: data.tests?.[index][0] ?? page + extension,
  page,
  format: extension.slice(1) || 'other',
  states,
  sources,
  changes: [],
}));

export const changes = data.changes.map(([index, step, kind, id, accepted, seen, renamedFrom]) => {
  const change = { document: documents[index], step, kind, id, accepted: accepted === 1, seen, renamedFrom };
  change.document.changes[step] = change;
  return change;
});

/** What the reader has narrowed the page to. */
export const view = { hidden: new Set(), search: '', page: undefined, document: undefined, step: undefined };

export function isSought({ name, sources }) {
  return `${name}\n${sources}`.toLowerCase().includes(view.search);
}

export function isChosen(output, step) {
  return (
    isSought(output) &&
    (view.page ?? output.page) === output.page &&
    (view.document ?? output) === output &&
    (view.step ?? step) === step
  );
}

export function isInView(change) {
  return isChosen(change.document, change.step) && !(change.accepted && view.hidden.has('accepted'));
}

/** The choice goes into the address, so that it can be sent to somebody, and the way back leads to the last one. */
export function select({ page, document: chosen, step }) {
  const fields = Object.entries({ page, document: chosen?.name, step }).filter(([, value]) => value !== undefined);
  location.hash = new URLSearchParams(fields).toString();
  followed = undefined;
  followAddress();
}

let followed;

export function followAddress() {
  if (followed === location.hash) return;
  followed = location.hash;
  const fields = new URLSearchParams(location.hash.slice(1));
  const step = data.sides.findIndex((_, at) => String(at) === fields.get('step'));
  Object.assign(view, {
    page: documents.find(({ page }) => page === fields.get('page'))?.page,
    document: documents.find(({ name }) => name === fields.get('document')),
    step: step < 0 ? undefined : step,
  });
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

import path from 'node:path';
import { childAt, descendants, type Element, elementsIn, findAll, type Node, textIn } from '../../sources/markup.js';
import { type Package, rewriteAttribute } from './package.js';
import { removeAll, sortChildren, tagLines } from './tag-lines.js';

const STAMPS = new Set([
  ...['dcterms:created', 'dcterms:modified', 'cp:lastPrinted', 'cp:revision', 'Application', 'AppVersion', 'TotalTime'],
  ...['w:rsids', 'w:nsid', 'w:tmpl', 'p14:creationId', 'a16:creationId'],
]);
const NUMBERED = /^(\w+:cNvPr|wp:docPr|p:sldId|a:fld|w:ins|w:del|w:id)$/;
const GENERATED_ATTRIBUTE = /^(w:rsid\w*|w14:(para|text)Id|pid)$/;

/** What docx and pptx share: drops stamps and generated ids, and puts each relationship's target in place of its id. */
export function withoutGeneratedIds(office: Package): void {
  for (const [name, tree] of office.trees) {
    if (name.endsWith('.rels')) resolveRelationships(office, name, tree);
  }
  for (const tree of office.trees.values()) {
    removeAll(tree, (element) => STAMPS.has(element.name));
    for (const { name, attributes } of descendants(tree)) {
      if (NUMBERED.test(name)) for (const key of ['id', 'w:id']) if (key in attributes) attributes[key] = '';
      for (const key in attributes) if (GENERATED_ATTRIBUTE.test(key)) attributes[key] = '';
    }
  }
  const types = childAt(office.trees.get('[Content_Types].xml'), 'Types');
  for (const type of elementsIn(types)) rewriteAttribute(type, 'PartName', (part) => office.reference('', part));
  sortChildren(types);
}

function resolveRelationships(office: Package, name: string, tree: Element): void {
  const folder = path.posix.dirname(path.posix.dirname(name));
  const targets = new Map<string, string>();
  for (const relationship of findAll(tree, 'Relationship')) {
    const { Id = '', Target = '', ...others } = relationship.attributes;
    targets.set(Id, office.reference(folder, Target));
    relationship.attributes = { ...others, Target: office.reference(folder, Target) };
  }
  sortChildren(childAt(tree, 'Relationships'));
  const owner = office.trees.get(path.posix.join(folder, path.posix.basename(name, '.rels')));
  for (const element of owner === undefined ? [] : descendants(owner)) {
    for (const key of ['r:id', 'r:embed', 'r:link']) rewriteAttribute(element, key, (id) => targets.get(id) ?? id);
  }
}

/** Joins neighbouring runs of text that look alike. Releases differ in where they split them. */
export function joinRuns(parent: Element): Element {
  const children: Node[] = [];
  let previous: { look: string; text: Element } | undefined;
  for (const child of parent.children) {
    if (typeof child === 'string') {
      children.push(child);
      continue;
    }
    const parts = child.name === 'w:r' || child.name === 'a:r' ? elementsIn(child) : [];
    const text = parts.pop();
    if (text === undefined || !/^[wa]:t$/.test(text.name) || parts.some(({ name }) => !name.endsWith(':rPr'))) {
      previous = undefined;
      children.push(child.children.length === 0 ? child : joinRuns(child));
      continue;
    }
    const look = parts.flatMap((part) => tagLines(part)).join('');
    if (previous?.look === look) previous.text.children = [textIn(previous.text) + textIn(text)];
    else {
      previous = { look, text: { ...text } };
      children.push({ ...child, children: [...parts, previous.text] });
    }
  }
  return { ...parent, children };
}

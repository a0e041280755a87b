// The literal values of a settings file that is a program. Nothing of it runs: what only running would tell is null.

import { parse } from '@babel/parser';
import { isObject, type Json, toList } from '../base/json.js';
import { orNothing } from '../base/or-nothing.js';

// Babel's nodes have a field or two of interest each, and a type for every one of hundreds of kinds.
type Node = { type: string } & Record<string, unknown>;
type Scope = ReadonlyMap<string, () => Json>;

/** Gives the exports of another file of the settings, by the path that imports it. */
export type Importer = (specifier: string) => Record<string, Json> | undefined;

const DEEPEST = 60;

const nodeAt = (node: Node | undefined, key: string): Node | undefined =>
  (node?.[key] ?? undefined) as Node | undefined;
const nodesAt = (node: Node | undefined, key: string): Node[] => toList(node?.[key] as Node[]).filter(Boolean);
const nameOf = (node: Node | undefined): string => String(node?.name ?? node?.value ?? '');

/** A program's exports by their names. What is assigned to `module.exports` or `window.$docsify` counts as `default`. */
export function exportsOf(text: string, importer: Importer = () => undefined): Record<string, Json> {
  const parsed = (...plugins: ('typescript' | 'jsx')[]): Node[] =>
    parse(text, { sourceType: 'unambiguous', errorRecovery: true, plugins }).program.body as unknown as Node[];
  // `<T>value` is a cast without JSX, and a tag with it.
  const body = orNothing(() => parsed('typescript', 'jsx')) ?? parsed('typescript');
  const reader = new LiteralReader(importer);
  const scope = reader.scopeOf(body, new Map());
  const exported = body.flatMap((statement): [string, Json][] => {
    const [declared, assigned] = [nodeAt(statement, 'declaration'), nodeAt(statement, 'expression')];
    if (statement.type === 'ExportDefaultDeclaration') return [['default', reader.literalOf(declared, scope)]];
    if (assigned?.type === 'AssignmentExpression' && /^(exports|\$docsify)$/.test(targetOf(assigned)))
      return [['default', reader.literalOf(nodeAt(assigned, 'right'), scope)]];
    const names = [declared, ...nodesAt(declared, 'declarations')].map((one) => nameOf(nodeAt(one, 'id')));
    return names.filter(Boolean).map((name) => [name, scope.get(name)?.() ?? null]);
  });
  return Object.fromEntries(exported);
}

const targetOf = (assignment: Node): string => nameOf(nodeAt(nodeAt(assignment, 'left'), 'property'));

class LiteralReader {
  private depth = 0;

  constructor(private readonly importer: Importer) {}

  /** Each name is worked out once, when it is first used. */
  scopeOf(statements: readonly Node[], outer: Scope): Scope {
    const scope = new Map(outer);
    const define = (name: string, work: () => Json): void => {
      let value: Json | undefined;
      scope.set(name, () => {
        if (value !== undefined) return value;
        // A name that is made of itself is null.
        value = null;
        value = work();
        return value;
      });
    };
    for (const statement of statements) {
      const own = statement.type === 'ExportNamedDeclaration' ? nodeAt(statement, 'declaration') : statement;
      if (own?.type === 'FunctionDeclaration') define(nameOf(nodeAt(own, 'id')), () => this.literalOf(own, scope));
      for (const one of nodesAt(own, 'declarations'))
        define(nameOf(nodeAt(one, 'id')), () => this.literalOf(nodeAt(one, 'init'), scope));
      for (const one of own?.type === 'ImportDeclaration' ? nodesAt(own, 'specifiers') : []) {
        const imported = nameOf(nodeAt(one, 'imported')) || 'default';
        define(nameOf(nodeAt(one, 'local')), () => this.importer(nameOf(nodeAt(own, 'source')))?.[imported] ?? null);
      }
    }
    return scope;
  }

  literalOf(node: Node | undefined, scope: Scope): Json {
    if (!node || this.depth > DEEPEST) return null;
    this.depth++;
    const value = this.read(node, (child) => this.literalOf(child, scope), scope);
    this.depth--;
    return value;
  }

  private read(node: Node, literalOf: (child: Node | undefined) => Json, scope: Scope): Json {
    const at = (key: string): Json => literalOf(nodeAt(node, key));
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value as Json;
      case 'TemplateLiteral': {
        const values = nodesAt(node, 'expressions').map(literalOf);
        const pieces = nodesAt(node, 'quasis').map(
          ({ value }, index) => (value as { cooked: string }).cooked + (values[index] ?? ''),
        );
        return pieces.join('');
      }
      case 'Identifier':
        return scope.get(nameOf(node))?.() ?? null;
      case 'ArrayExpression':
        return nodesAt(node, 'elements').flatMap((one) =>
          one.type === 'SpreadElement' ? toList(literalOf(nodeAt(one, 'argument'))) : [literalOf(one)],
        );
      case 'ObjectExpression':
        return Object.fromEntries(
          nodesAt(node, 'properties').flatMap((one) => {
            if (one.type !== 'SpreadElement') return [[nameOf(nodeAt(one, 'key')), literalOf(nodeAt(one, 'value'))]];
            const spread = literalOf(nodeAt(one, 'argument'));
            return isObject(spread) ? Object.entries(spread) : [];
          }),
        );
      case 'MemberExpression': {
        const [object, key] = [at('object'), nameOf(nodeAt(node, 'property'))];
        return isObject(object) && Object.hasOwn(object, key) ? (object[key] ?? null) : null;
      }
      case 'LogicalExpression':
        return at('left') ?? at('right');
      // A switch of the environment is off here.
      case 'ConditionalExpression':
        return at('test') ? at('consequent') : at('alternate');
      case 'CallExpression': {
        const [callee, [first]] = [nodeAt(node, 'callee'), nodesAt(node, 'arguments')];
        if (nameOf(callee) === 'require') return this.importer(nameOf(first))?.default ?? null;
        // `defineConfig({…})` and its like stand for what they are given.
        return (callee?.type === 'Identifier' ? literalOf(callee) : null) ?? literalOf(first);
      }
      // A function stands for what it returns.
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return at('body');
      case 'BlockStatement': {
        const statements = nodesAt(node, 'body');
        const returned = statements.findLast(({ type }) => type === 'ReturnStatement');
        return this.literalOf(nodeAt(returned, 'argument'), this.scopeOf(statements, scope));
      }
      default:
        return node.type.startsWith('TS') ? at('expression') : node.type === 'AwaitExpression' ? at('argument') : null;
    }
  }
}

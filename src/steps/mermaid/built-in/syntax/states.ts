import { labelOf } from './labels.js';
import { type Script, type Statement, Undrawable, unreadable } from './script.js';

const NAME = String.raw`[\p{L}\p{N}\p{M}_.]+(?:-[\p{L}\p{N}_]+)*`;
const TRANSITION = new RegExp(String.raw`^(\[\*\]|${NAME})\s*-->\s*(\[\*\]|${NAME})\s*(?::(.*))?$`, 'u');
const DECLARATION = new RegExp(String.raw`^state\s+(?:("[^"]*")\s+as\s+)?(${NAME})\s*(?:<<(\w+)>>|(\{))?$`, 'u');
const DESCRIPTION = new RegExp(String.raw`^(${NAME})\s*(?::(.*))?$`, 'u');

export function respellStates(script: Script, body: Statement[]): void {
  const labels = new Map<string, string[]>();
  const composites = new Set<string>();
  /** Statements, and states where they are first named: their labels may come later. */
  const steps: (string | { name: string })[] = [];
  const named = new Set<string>();
  const open: number[] = [];
  let inNote = false;
  const mention = (name: string, label?: string): string => {
    if (name === '[*]') return name;
    if (label?.trim()) labels.set(name, [...(labels.get(name) ?? []), labelOf(label)]);
    if (!named.has(name)) steps.push({ name });
    named.add(name);
    return script.idOf(name);
  };

  for (const statement of body) {
    const text = statement.text.replace(/:::[\w-]+|;$/g, '').trim();
    const [, from, to = '', event] = TRANSITION.exec(text) ?? [];
    const [, alias, declared, kind, brace] = DECLARATION.exec(text) ?? [];
    const [, described, description] = DESCRIPTION.exec(text) ?? [];
    if (inNote) inNote = text !== 'end note';
    else if (/^note\s+(left|right) of\s/.test(text)) {
      script.omit(statement, 'a note');
      inNote = !text.includes(':');
    } else if (from) {
      const ends = [from, to].map((name) => mention(name));
      steps.push(`${ends.join(' --> ')}${event?.trim() ? ` : ${labelOf(event)}` : ''}`);
    } else if (declared && brace) {
      composites.add(declared);
      open.push(statement.line);
      steps.push(
        `state "${alias ? labelOf(alias) : (labels.get(declared)?.[0] ?? declared)}" as ${script.idOf(declared)} {`,
      );
    } else if (declared) {
      mention(declared, alias);
      if (kind) script.omit(statement, `the shape of a ${kind}`);
    } else if (text === '}' && open.pop()) steps.push(text);
    else if (text === '--') script.omit(statement, 'the line between concurrent states');
    else if (/^direction\s+\w\w$/.test(text)) steps.push(text);
    else if (described) mention(described, description);
    else if (!/^(classDef|class|style|linkStyle|click|hide)\s/.test(text)) throw unreadable(statement);
  }
  if (open[0]) throw new Undrawable('a state lacks its "}"', open[0]);

  const declare = (name: string): string[] =>
    composites.has(name) ? [] : [`state "${labels.get(name)?.join('<br>') ?? name}" as ${script.idOf(name)}`];
  script.add('stateDiagram-v2', ...steps.flatMap((step) => (typeof step === 'string' ? step : declare(step.name))));
}

import path from 'node:path';
import { withSlashes } from '../../base/paths.js';
import { lineAt } from '../../sources/find-line.js';
import type { Draft } from '../draft.js';

export interface Call {
  from: string;
  partial: string;
  line: number;
  /** Outside any condition or loop, so that nothing can end a recursion. */
  isCertain: boolean;
}

/** An escaped dollar, a comment, or a tag in either spelling. */
const TAG = /\$\$|\$--.*|\$\{([^}\n]*)\}|\$([^$\n]*)\$/g;

const CALL = /^(?<each>[\w.-]+:)?(?<name>[\w./\\-]+)\(\)/;

/** A template and then its partials, each with the calls that it makes. */
export function callsOf(draft: Draft, template = draft.job.pandoc.template): Map<string, Call[]> {
  if (template === undefined) return new Map();
  const calls = new Map<string, Call[]>([[template, []]]);
  for (const [from, own] of calls) {
    const text = draft.readText(from) ?? '';
    let depth = 0;
    for (const { index, 1: braced, 2: plain } of text.matchAll(TAG)) {
      const tag = (braced ?? plain ?? '').trim();
      depth += Number(/^(if|for)\(/.test(tag)) - Number(/^end(if|for)$/.test(tag));
      const { each, name } = CALL.exec(tag)?.groups ?? {};
      if (name === undefined) continue;
      const partial = withSlashes(
        path.join(path.dirname(template), path.extname(name) ? name : name + path.extname(template)),
      );
      own.push({ from, partial, line: lineAt(text, index), isCertain: depth === 0 && each === undefined });
      if (!calls.has(partial)) calls.set(partial, []);
    }
  }
  return calls;
}

export function withPartials(draft: Draft, template: string): string[] {
  return [...callsOf(draft, template).keys()];
}

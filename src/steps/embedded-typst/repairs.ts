import path from 'node:path';
import { WHOLE_FORMULA } from '../../resources/math/in-typst.js';
import type { Draft } from '../../run/draft.js';
import { locate } from '../../run/locate.js';
import { reportNoCitation, reportUnlinked } from '../../run/outputs/pdf-reports.js';
import { edited, spanOf, type TextEdit } from '../../sources/edited-text.js';
import type { TypstPosition, TypstProblem } from './compiler/protocol.js';
import { MEDIA_FOLDER, type TypstProject } from './project.js';

/** The text that takes the place of the start of a fault. */
interface Patch {
  old: string;
  replacement: string;
}

type Repair = (fault: string, message: string, draft: Draft) => Patch | undefined;

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const LABEL = String.raw`(?:<([^>]+)>|label\((${STRING})\))`;
const LINK = new RegExp(String.raw`^link\(${LABEL}\)(\[)?`);
const CITATION = new RegExp(String.raw`^(?:@([\p{L}\d_:.-]*[\p{L}\d_-])|(?:cite|ref)\(${LABEL}.*)`, 'su');
const IMAGE = new RegExp(String.raw`^image\((read\()?(${STRING})`);
const ARGUMENTS = `(?:[^()"]|${STRING})*`;
const IMAGE_CALL = new RegExp(String.raw`image\((?:read\()?(${STRING})(?:, encoding: none\))?${ARGUMENTS}\)`, 'g');
const ALT = new RegExp(`, alt: (${STRING})`);
const NO_TARGET = /does not exist in the|does not contain a bibliography|occurs multiple times|^cannot reference/;
const BAD_IMAGE = /^(failed to (decode|parse|load|read)|unknown image format|the PDF|file is not)/;

const unquoted = (literal: string): string => literal.slice(1, -1).replace(/\\(.)/g, '$1');

const deadLink: Repair = (fault, message, draft) => {
  const [old, name, quoted = '', bracket] = (NO_TARGET.test(message) && LINK.exec(fault)) || [];
  if (old === undefined) return undefined;
  const anchor = `#${name ?? unquoted(quoted)}`;
  reportUnlinked(draft, anchor);
  return { old, replacement: bracket ? '[' : `text(${JSON.stringify(anchor)})` };
};

const noCitation: Repair = (fault, message, draft) => {
  const [old, short, name, quoted = ''] = (NO_TARGET.test(message) && CITATION.exec(fault)) || [];
  if (old === undefined) return undefined;
  const key = short ?? name ?? unquoted(quoted);
  reportNoCitation(draft, key);
  return { old, replacement: short ? `\\${old.replaceAll('_', '\\_')}` : `text(${JSON.stringify(`@${key}`)})` };
};

const badImage: Repair = (fault, message, draft) => {
  const [old, isSniffed, file = ''] = (BAD_IMAGE.test(message) && IMAGE.exec(fault)) || [];
  if (old === undefined || !file.includes(MEDIA_FOLDER)) return undefined;
  // A browser goes by the content where the extension is wrong, and so does Typst where it is given bytes.
  if (!isSniffed) return { old, replacement: `image(read(${file}, encoding: none)` };
  const [name, alt] = [path.posix.basename(unquoted(file)), ALT.exec(fault)?.[1]];
  const place = locate(draft, { find: [name, encodeURI(name), ...(alt ? [`[${unquoted(alt)}]`] : [])] });
  const text = `The image ${name} was left out: ${message}. Save it as PNG, JPEG, GIF, WebP, SVG or PDF.`;
  draft.report('warning', 'unprintable-image', text, place);
  return { old: fault, replacement: `emph(${alt ?? JSON.stringify(name)})` };
};

function asTex(formula: RegExpExecArray, reason: string, draft: Draft): TextEdit {
  const tex = unquoted(formula[1] ?? '');
  const message = `Typst cannot set this formula, so it was left as TeX: ${reason}. Write it in another way.`;
  draft.report('warning', 'bad-math', message, locate(draft, { find: [tex, tex.slice(0, 20)] }));
  return { ...spanOf(formula), text: `#raw(${formula[1]});` };
}

/**
 * Mends in the main file what a browser would forgive, with a warning. Only Typst knows for sure which labels and
 * images it can use, whatever the release and the template. False where there was nothing to mend.
 */
export function repair(draft: Draft, project: TypstProject, problems: readonly TypstProblem[]): boolean {
  const { text } = project;
  const formulas = [...text.matchAll(WHOLE_FORMULA)];
  const patches = new Map<number, TextEdit>();
  for (const problem of problems) {
    const { kind, message } = problem;
    const [start, end] = rangeOf(problem, project, text);
    if (kind !== 'error' || start === undefined || patches.has(start)) continue;
    const formula = formulas.find(({ 0: whole, index }) => index <= start && start < index + whole.length);
    if (formula && !patches.has(formula.index)) patches.set(formula.index, asTex(formula, message, draft));
    if (formula) continue;
    for (const attempt of [deadLink, noCitation, badImage]) {
      const patch = attempt(text.slice(start, end), message, draft);
      if (patch) patches.set(start, { start, end: start + patch.old.length, text: patch.replacement });
    }
  }
  project.text = edited(text, [...patches.values()]);
  return patches.size > 0;
}

/** A fault in an image is placed at an argument or in the image's own file, and stands for the whole call. */
function rangeOf({ message, at, file }: TypstProblem, project: TypstProject, text: string): number[] {
  const range = at?.file === project.main ? [offsetOf(text, at.start), offsetOf(text, at.end)] : [];
  if (!BAD_IMAGE.test(message)) return range;
  const [start = -1] = range;
  const call = [...text.matchAll(IMAGE_CALL)].find(
    ({ 0: whole, 1: name = '', index }) =>
      (index <= start && start < index + whole.length) || unquoted(name) === project.spell(file ?? ''),
  );
  return call ? [call.index, call.index + call[0].length] : [];
}

/** Typst counts code points, and knows more line ends than `\n`. */
function offsetOf(text: string, { line, character }: TypstPosition): number {
  const lineEnd = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g;
  for (let passed = 0; passed < line; passed++) lineEnd.test(text);
  let offset = lineEnd.lastIndex;
  for (let passed = 0; passed < character; passed++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

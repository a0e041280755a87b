import { toList } from '../../base/json.js';
import { classesOf, hasClass, idOf, withAttr } from '../../tree/attributes.js';
import { enclosed, SPACE, Str, underTypstRules } from '../../tree/build.js';
import { GROUP_CLASS, withContent } from '../../tree/headings.js';
import type { Block, NodeOf } from '../../tree/nodes.js';
import { stringify, withoutNotes } from '../../tree/text.js';
import { escapedForLatex } from './fields.js';
import type { Numbering } from './numbering.js';
import type { Numbered } from './targets.js';

/** Counts a heading, and makes it show our number where the writer would arrive at another. */
export function numberedSection(numbering: Numbering, given: NodeOf<'Header'>): Block[] {
  const { targets, variables, top, draft } = numbering;
  const level = given.c[0];
  const offset = Number(toList(draft.options['number-offset'])[0] ?? 0);
  if (hasClass(given, 'appendices')) targets.startAppendix();
  targets.enterSection(given);
  const target = targetOf(numbering, given, offset);
  if (target.isName)
    return [
      hasClass(given, 'unnumbered') || !(numbering.given || numbering.isOutsideMain) ? given : asUnnumbered(given),
    ];

  const { writer, isLatex, isNumbered, numbersSections, hasOwnTemplate } = numbering;
  let heading = withAttr(given, { attributes: { label: undefined } });
  const isShifted = (top > 1 && !numbering.title) || numbering.dictates;
  if (numbersSections && !isLatex) heading = withAttr(heading, { attributes: { number: target.text } });
  if (isLatex && (isNumbered || hasOwnTemplate)) {
    target.isLatexLabel = isNumbered && Boolean(target.id) && !target.isCustom && !isShifted;
    const name = numbering.divisions[level - 1];
    if (!name || !(target.isCustom || (isShifted && !hasOwnTemplate))) return [heading];
    const forced = `\\let\\panpressthe\\the${name}\\def\\the${name}{${escapedForLatex(target.text)}}`;
    return enclosed('latex', forced, [heading], `\\let\\the${name}\\panpressthe`);
  }
  if (isNumbered && writer === 'typst' && (target.isCustom || isShifted || offset > 0))
    return underTypstRules(`#set heading(numbering: (..) => ${JSON.stringify(target.text)})`, [heading]);
  // OpenDocument counts by itself, and takes no other number.
  if (numbersSections && writer === 'odt' && (target.isCustom || numbering.dictates))
    heading = withContent(asUnnumbered(heading), [Str(target.text), SPACE, ...heading.c[2]]);
  const deepest = Number(variables.text('sectionsDepth') ?? 0) || Number(variables.text('chaptersDepth') ?? 1);
  if (!variables.isOn('numberSections') || isNumbered || (deepest >= 0 && level - top + 1 > deepest)) return [heading];
  return [
    withContent(heading, variables.filled('secHeaderTemplate', { i: [Str(target.text)], t: heading.c[2] }, { level })),
  ];
}

/** The title takes no turn in the count, but a site's page shows its own number there. */
export function numberedTitle(numbering: Numbering, title: NodeOf<'Header'>): Block {
  const { targets, numbersSections, isLatex } = numbering;
  const given = targets.nextGiven('sec');
  numbering.titleNumber ??= given?.text;
  keepSection(numbering, targets.keep(given ?? nameOf(title), 'sec', idOf(title)), title);
  // Where it stays a heading, as in an EPUB, it must not take the first number.
  return numbersSections && !isLatex ? asUnnumbered(title) : title;
}

const nameOf = (heading: NodeOf<'Header'>): Numbered => ({ text: stringify([heading]), isName: true });

function targetOf(numbering: Numbering, heading: NodeOf<'Header'>, offset: number): Numbered {
  const { targets, top, given, isOutsideMain } = numbering;
  const [level, [id]] = heading.c;
  const own = /sec[:-]/.test(id) || numbering.askedFor.has(id) ? id : '';
  const isNamed = given || hasClass(heading, 'unnumbered') || level < top || isOutsideMain;
  const target = isNamed
    ? targets.keep(targets.nextGiven('sec') ?? nameOf(heading), 'sec', own)
    : targets.addSection(own, level - top + 1, heading, offset);
  if (isNamed && level > top + 2 && own && targets.current) targets.byLabel.set(own, { ...targets.current, id });
  keepSection(numbering, target, heading);
  target.caption = withoutNotes(heading.c[2]);
  // In LaTeX, a label below a heading without a number means the section around it.
  if (!target.isName || !targets.current || level <= top) targets.current = target;
  return target;
}

function keepSection({ targets, variables }: Numbering, target: Numbered, heading: NodeOf<'Header'>): void {
  const id = idOf(heading);
  if (!hasClass(heading, GROUP_CLASS)) targets.counted.push(target);
  if (variables.isOn('autoSectionLabels') && !id.startsWith('sec:'))
    targets.byLabel.set(`sec:${id}`, Object.assign(target, { id }));
}

export function asUnnumbered(heading: NodeOf<'Header'>): NodeOf<'Header'> {
  return withAttr(heading, { classes: [...classesOf(heading), 'unnumbered'] });
}

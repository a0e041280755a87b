import type { Component, Components, ComponentTag } from '../../../sources/components/shapes.js';
import { fenceOf } from '../../../sources/components/shapes.js';
import { rstOfDirective } from '../../../sources/rst/from-myst.js';
import { isObjectDirective } from '../../../sources/rst/objects.js';
import { MYST_COMPONENTS } from '../myst/components.js';

// In a Sphinx project, a MyST page hands Sphinx's own roles and directives on to the fix `sphinx-sources`.

const OF_MYST = /^:(math|sub|subscript|sup|superscript|code|del|delete|u|underline|sc|smallcaps|span)$/;
const OF_SPHINX = /^(eval-rst|toctree|glossary|literalinclude|contents|bibliography|math)$/;

const role: Component = ({ name, values: [text = ''] }) => ({
  text: `[\`\` ${text} \`\`]{.interpreted-text role="${name.slice(1)}"}`,
});

const directive: Component = (tag, content) => {
  const isMarkdown = isObjectDirective(tag.name) || /^(version|deprecated|auto)/.test(tag.name);
  const raw = fenceOf(rstOfDirective(tag, isMarkdown ? '' : content), '{=rst}');
  return isMarkdown && content.trim() ? { before: raw } : { text: raw };
};

export const isHandedOn = (directiveName: string): boolean =>
  OF_SPHINX.test(directiveName) || !Object.hasOwn(MYST_COMPONENTS, directiveName);

export function componentsForSphinx(tags: readonly ComponentTag[]): Components {
  const handed = tags.flatMap(({ name }): [string, Component][] => {
    if (name.startsWith(':')) return OF_MYST.test(name) ? [] : [[name, role]];
    return isHandedOn(name) ? [[name, directive]] : [];
  });
  return { ...MYST_COMPONENTS, ...Object.fromEntries(handed) };
}

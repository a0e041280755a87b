// Every generator has tags for notes, tabs, cards and figures. They are found alike, and become these few shapes.

import type { JsonObject } from '../../base/json.js';
import type { Extent } from '../edited-text.js';

/** A component of MDX, a shortcode, a tag of Liquid or a directive. */
export interface ComponentTag {
  name: string;
  /** Those whose value is literal. */
  attributes: Record<string, string>;
  /** Its arguments that have no name. */
  values: string[];
  opening: Extent;
  closing?: Extent;
}

/** What a tag becomes. With nothing set, the tag goes and its content stays. All texts are Markdown. */
export interface Shape {
  /** `tab`, `group`, or the name of a note. */
  section?: string;
  title?: string | undefined;
  /** These stand around the content. */
  before?: string | undefined;
  after?: string | undefined;
  /** Takes the place of the tag with its content. */
  text?: string;
}

/** What a component can learn of the page that it is in. */
export interface ComponentPage {
  fields: JsonObject;
  variables(): JsonObject;
  profiles: readonly string[];
  /** The text of the first of these files, without front matter. Paths start beside the page, or with `/` at the project's top. */
  read(...names: string[]): string | undefined;
  /** The address of the page with this name, and that page's title. */
  page(name: string): { url: string; title: string } | undefined;
  /** The same for a label in any page. */
  label(name: string): { url: string; title: string } | undefined;
}

/** Gives nothing where it cannot tell what the tag stands for. */
export type Component = (tag: ComponentTag, content: string, page: ComponentPage) => Shape | undefined;
export type Components = Readonly<Record<string, Component>>;

/** The same component under each of several names. */
export const eachOf = (names: string, component: Component): Components =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, component]));

export const unwrapped: Component = () => ({});
export const dropped: Component = () => ({ text: '' });

/** Nothing where there is no text, so that the tag counts as unknown. */
export const asText = (text: string | undefined): Shape | undefined => (text === undefined ? undefined : { text });

const asAddress = (url: string): string => (/[\s()]/.test(url) ? `<${url}>` : url);

export const linkOf = (title: string | undefined, url: string | undefined): string | undefined =>
  url ? `[${title || url}](${asAddress(url)})` : title;

export function pictureOfTag(url: string, description = '', width?: string): string {
  const size = /^\d+(\.\d+)?(px|%|em|cm|in)?$/.test(width ?? '') ? `{width=${width}}` : '';
  return `![${description.replace(/[[\]]/g, '\\$&').replace(/\s+/g, ' ')}](${asAddress(url)})${size}`;
}

/** A fence that no backticks in the code can close. */
export const barFor = (code: string): string =>
  '`'.repeat((code.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length + 1), 3));

export function fenceOf(code: string, language = '', title?: string): string {
  const bar = barFor(code);
  const info = title ? `${language || 'text'} title="${title.replaceAll('"', "'").replace(/[`\n]/g, '')}"` : language;
  return `${bar}${info}\n${withoutIndentation(code).replace(/^\n+|\s+$/g, '')}\n${bar}`;
}

export function withoutIndentation(code: string): string {
  const least = (code.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((most, { length }) => Math.min(most, length), 1000);
  return code.replace(new RegExp(`^[ \\t]{0,${least}}`, 'gm'), '');
}

/** A card: its title, which may be a link, above its content. */
export const cardOf = (title: string | undefined, url?: string, description?: string): Shape => ({
  section: 'group',
  title: linkOf(title, url),
  before: description,
});

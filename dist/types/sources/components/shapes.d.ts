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
    page(name: string): {
        url: string;
        title: string;
    } | undefined;
    /** The same for a label in any page. */
    label(name: string): {
        url: string;
        title: string;
    } | undefined;
}
/** Gives nothing where it cannot tell what the tag stands for. */
export type Component = (tag: ComponentTag, content: string, page: ComponentPage) => Shape | undefined;
export type Components = Readonly<Record<string, Component>>;
/** The same component under each of several names. */
export declare const eachOf: (names: string, component: Component) => Components;
export declare const unwrapped: Component;
export declare const dropped: Component;
/** Nothing where there is no text, so that the tag counts as unknown. */
export declare const asText: (text: string | undefined) => Shape | undefined;
export declare const linkOf: (title: string | undefined, url: string | undefined) => string | undefined;
export declare function pictureOfTag(url: string, description?: string, width?: string): string;
/** A fence that no backticks in the code can close. */
export declare const barFor: (code: string) => string;
export declare function fenceOf(code: string, language?: string, title?: string): string;
export declare function withoutIndentation(code: string): string;
/** A card: its title, which may be a link, above its content. */
export declare const cardOf: (title: string | undefined, url?: string, description?: string) => Shape;

import type { Element } from '../../sources/markup.js';

export type TargetKind = 'heading' | 'unnumbered' | 'figure' | 'table';

/** A heading or a caption. */
export interface ReferenceTarget {
  kind: TargetKind;
  paragraph: Element;
  /** Its own text, which follows any number. */
  name: Element[];
}

/** The XML of one field, given the link that it stands in for. */
export type Field = (link: Element) => string;

/** What cross-references need of a file format. */
export interface Editor {
  roots: readonly Element[];
  linkElement: string;
  anchorOf(link: Element): string | undefined;
  textOf(nodes: readonly Element[]): string;
  /** Plain text, to stand among fields. */
  plain(text: string): string;
  /** The link itself, with another text. */
  linkWith(text: string): Field;
  /** These two leave alone what has its numbers already. */
  numberHeadings(headings: readonly ReferenceTarget[], offset: number): void;
  numberCaptions(captions: readonly ReferenceTarget[], word: string): void;
  nameField(target: ReferenceTarget): Field;
  numberField(target: ReferenceTarget): Field | undefined;
}

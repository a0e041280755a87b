export interface Remark {
  line: number;
  text: string;
}

/** How a format takes a diagram: SVG inside the page, a file of vectors, or pixels. */
export type Form = 'inline' | 'svg' | 'pdf' | 'png';

export interface Diagram {
  /** The ids in an SVG start with the diagram's name. */
  content: Uint8Array | string;
  /** In pixels. */
  width: number;
  height: number;
  /** What its type is called, and its labels. */
  kind: string;
  labels: string[];
  /** One that the picture does not show. */
  title?: string;
  /** What the picture lacks. */
  omissions: Remark[];
}

export type Drawing = Diagram | { refusal: Remark };

/** Readers differ in what they make of tabs and margins. */
export function withoutMargins(diagram: string): string {
  return diagram
    .replace(/[ \t]+/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/\n+$/, '');
}

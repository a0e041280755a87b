export interface Element {
    name: string;
    attributes: Record<string, string>;
    children: Node[];
    parent?: Element;
    /** The offsets of the element in the text that it was parsed from, up to the end of its end tag. */
    span?: [start: number, end: number];
}
export type Node = Element | string;
export declare const MOST_PIECES = 2000000;
export declare const COMMENT = "!--";
/** Parses HTML or XML, however faulty, into the children of a nameless root. `bounded` is for a stranger's file. `xhtml` is HTML in which `<a/>` is closed too. */
export declare function parseTree(source: string, syntax: 'html' | 'xml' | 'xhtml', bounded?: boolean): Element;
/** Every element below this one, or those of one name, in document order. */
export declare function descendants({ children }: Element, name?: string, found?: Element[]): Element[];
export declare const findAll: (element: Element | undefined, name: string) => Element[];
/** The children that are elements, or only those of one name. */
export declare function elementsIn(element: Element | undefined, name?: string): Element[];
export declare function byAttribute(elements: readonly Element[], name: string): Map<string | undefined, Element>;
/** The nearest element around this one that has one of these names. */
export declare function closest({ parent }: Element, ...names: string[]): Element | undefined;
/** The element at the end of a path of children. */
export declare function childAt(element: Element | undefined, ...names: string[]): Element | undefined;
export declare function textIn(node: Node): string;

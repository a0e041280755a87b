import type { Docs } from './docs.js';
import type { ProjectFiles } from './files.js';
import { type NavFile } from './navigation.js';
interface Asked {
    source: string;
    about: string;
    docs: Docs | undefined;
    nav: (() => NavFile) | undefined;
    files: ProjectFiles;
}
export declare const QUESTIONS: {
    /** The files that an address may mean on the generator's site. */
    places: ({ docs, about, source }: Asked) => string[] | undefined;
    /** The pages whose names end so, as Hugo's `ref` and a wiki find them. */
    named: ({ docs, about }: Asked) => string[] | undefined;
    variables: ({ docs, source }: Asked) => import("../base/json.js").JsonObject | undefined;
    unpublished: ({ docs, source }: Asked) => string | undefined;
    language: ({ docs }: Asked) => string | undefined;
    /** What the project says of itself, with the folder of its pages. */
    about: ({ docs }: Asked) => (Partial<Record<"name" | "language" | "subtitle" | "version" | "date" | "repository", string>> & {
        authors?: string[];
        logo?: string;
        cover?: string;
        bibliography?: string[];
        csl?: string;
        numbers?: "pages" | "headings" | "none";
    } & {
        folder: string;
    }) | undefined;
    /** The version of the package that the pages belong to. One of 0.0 stands in a manifest that nobody releases. */
    version({ docs, files }: Asked): string | undefined;
    /** The page, the id and the title of a label. */
    label({ docs, files, about }: Asked): import("./generators/sphinx/index-of-pages.js").SphinxTarget | {
        source: string;
        id: string;
        title: string | null;
    } | undefined;
    /** The first that there is of some pages, labels, terms or objects, each as `KIND NAME`. */
    sphinxTarget(asked: Asked): import("./generators/sphinx/index-of-pages.js").SphinxTarget | undefined;
    asciidocTitle: ({ files, about }: Asked) => string | undefined;
    toctree(asked: Asked): import("./generators/sphinx/index-of-pages.js").TocEntry[];
    /** What another page calls itself. */
    title: ({ docs, files, about }: Asked) => string | undefined;
    /** What the navigation calls this page. */
    listed({ nav: read, source }: Asked): string | undefined;
};
export type Question = keyof typeof QUESTIONS;
export type AnswerTo<Name extends Question> = ReturnType<(typeof QUESTIONS)[Name]>;
export {};

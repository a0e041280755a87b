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
    /** The page, the id and the title of a label. */
    label: ({ docs, files, about }: Asked) => {
        source: string;
        id: string;
        title: string | null;
    } | undefined;
    /** What another page calls itself. */
    title: ({ files, about }: Asked) => string | undefined;
    /** What the navigation calls this page. */
    listed({ nav: read, source }: Asked): string | undefined;
};
export type Question = keyof typeof QUESTIONS;
export type AnswerTo<Name extends Question> = ReturnType<(typeof QUESTIONS)[Name]>;
export {};

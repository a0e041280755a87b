import type { NavEntry, NavFile } from './navigation.js';
/** A heading of a book, with the source that it heads. A part or a group of pages may have none. */
export type BookChapter = {
    source?: string;
    /** What the navigation calls it. */
    title?: string;
    /** Of its heading. Where a book has parts, they have 1 and all chapters 2. */
    level: number;
    role?: NavEntry['role'];
};
/** Without a navigation, the folders below `root` nest them. `unlisted` are those that it leaves out. */
export declare function chaptersAmong(sources: readonly string[], nav: NavFile | undefined, root: string): {
    chapters: BookChapter[];
    unlisted: BookChapter[];
};
export declare const isPart: ({ role }: Pick<NavEntry, "role">) => boolean;

/** What a document or a filter may read. All paths are absolute, with links resolved. */
export interface ReadPolicy {
    /** Readable, but for `.git` folders. */
    workspace: string;
    /** Files and folders that settings name. */
    allowed: string[];
    /** Hidden names that count as plain ones. No document's policy has any. */
    plainNames?: readonly string[];
    /** Set where hidden files that git does not track are kept from documents: they hold tokens and keys. */
    hidden?: {
        /** The files and folders that the settings name. A hidden name on the way to one of these counts for nothing. */
        named: string[];
        /** What `allow-read` names, with all that is hidden below it. */
        granted: string[];
        gitEnv: Record<string, string>;
        exported?: Exported;
    };
}
/** The export of a commit, which is no checkout. Git tracks all in it, but for what the checkout has lent it. */
export interface Exported {
    copy: string;
    checkout: string;
    /** Files and folders, at their places in the copy. */
    lent: string[];
}
export declare function mayRead(policy: ReadPolicy, file: string): boolean;
/** Why a file was refused, and the cure, to end a sentence. */
export declare function describeRefusal(policy: ReadPolicy, file: string): string;
/** For a native pandoc, which may read anything else. */
export declare function isPrivateFile(policy: ReadPolicy, file: string): boolean;
/** Whether a folder lies on the way to something readable. Its existence is then no secret, though its listing is. */
export declare function leadsToReadable(policy: ReadPolicy, folder: string): boolean;

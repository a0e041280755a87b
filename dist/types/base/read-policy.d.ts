/** What a document or a filter may read. All paths are absolute, with links resolved. */
export interface ReadPolicy {
    /** Readable, but for `.git` folders. */
    workspace: string;
    /** Files and folders that settings name. */
    allowed: string[];
}
export declare function mayRead(policy: ReadPolicy, file: string): boolean;
/** Whether a folder lies on the way to something readable. Its existence is then no secret, though its listing is. */
export declare function leadsToReadable(policy: ReadPolicy, folder: string): boolean;

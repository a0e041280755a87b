/** Lends up to `size` things that are costly to make, such as threads or processes, making them only on demand. */
export declare class Pool<Member> {
    private readonly size;
    private readonly create;
    private readonly members;
    private readonly idle;
    private readonly lastTaken;
    private readonly waiting;
    constructor(size: number, create: () => Member);
    /** A lane gets the member that it had last, if that is idle, and never two at once. */
    take(lane?: number): Promise<Member>;
    giveBack(member: Member): void;
    /** Makes room for a new member in place of a broken one. */
    discard(member: Member): void;
    /** Empties the pool, and returns the members for the caller to stop. */
    drain(): Member[];
}

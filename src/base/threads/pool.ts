/** Lends up to `size` things that are costly to make, such as threads or processes, making them only on demand. */
export class Pool<Member> {
  private readonly members = new Set<Member>();
  private readonly idle: Member[] = [];
  private readonly lastTaken = new Map<number | undefined, Member>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly size: number,
    private readonly create: () => Member,
  ) {}

  /** A lane gets the member that it had last, if that is idle, and never two at once. */
  async take(lane?: number): Promise<Member> {
    const last = (): Member => this.lastTaken.get(lane) as Member;
    const isBusy = (): boolean => lane !== undefined && this.members.has(last()) && !this.idle.includes(last());
    while (isBusy() || (this.idle.length === 0 && this.members.size >= this.size)) {
      await new Promise<void>((wake) => this.waiting.push(wake));
    }
    const member = this.idle.splice(this.idle.indexOf(last()), 1)[0] ?? this.create();
    for (const [other, taken] of this.lastTaken) if (taken === member) this.lastTaken.delete(other);
    this.lastTaken.set(lane, member);
    this.members.add(member);
    return member;
  }

  giveBack(member: Member): void {
    if (this.members.has(member)) this.idle.push(member);
    for (const wake of this.waiting.splice(0)) wake();
  }

  /** Makes room for a new member in place of a broken one. */
  discard(member: Member): void {
    this.members.delete(member);
    if (this.idle.includes(member)) this.idle.splice(this.idle.indexOf(member), 1);
    this.giveBack(member);
  }

  /** Empties the pool, and returns the members for the caller to stop. */
  drain(): Member[] {
    const members = [...this.members];
    this.members.clear();
    this.idle.length = 0;
    return members;
  }
}

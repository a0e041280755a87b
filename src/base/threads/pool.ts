/** Lends up to `size` things that are costly to make, such as threads or processes, making them only on demand. */
export class Pool<Member> {
  private readonly members = new Set<Member>();
  private readonly idle: Member[] = [];
  private readonly lastTaken = new Map<number, Member>();
  private readonly waiting: (() => void)[] = [];

  constructor(
    private readonly size: number,
    private readonly create: () => Member,
  ) {}

  /** A lane gets the member that it had last, if that is idle. */
  async take(lane = 0): Promise<Member> {
    while (this.idle.length === 0 && this.members.size >= this.size) {
      await new Promise<void>((wake) => this.waiting.push(wake));
    }
    const own = this.idle.indexOf(this.lastTaken.get(lane) as Member);
    const member = this.idle.splice(own, 1)[0] ?? this.create();
    for (const [other, taken] of this.lastTaken) if (taken === member) this.lastTaken.delete(other);
    this.lastTaken.set(lane, member);
    this.members.add(member);
    return member;
  }

  giveBack(member: Member): void {
    if (this.members.has(member)) this.idle.push(member);
    this.waiting.shift()?.();
  }

  /** Makes room for a new member in place of a broken one. */
  discard(member: Member): void {
    this.members.delete(member);
    if (this.idle.includes(member)) this.idle.splice(this.idle.indexOf(member), 1);
    this.waiting.shift()?.();
  }

  /** Empties the pool, and returns the members for the caller to stop. */
  drain(): Member[] {
    const members = [...this.members];
    this.members.clear();
    this.idle.length = 0;
    return members;
  }
}

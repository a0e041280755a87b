/** Replaces `var()` and `color-mix()`, which only browsers know, by the colours that they stand for. */
export function resolveColors(value: string, variables: ReadonlyMap<string, string>): string {
  const [, name = '', fallback = 'none'] = /^var\((--[\w-]+)(?:,\s*(.+))?\)$/.exec(value) ?? [];
  if (name) return resolveColors(variables.get(name) ?? fallback, variables);
  const [, first, share, second = ''] = /^color-mix\(in srgb, (\S+) (\d+)%, (\S+)(?: \d+%)?\)$/.exec(value) ?? [];
  if (!first) return value;
  const [one, other] = [first, second].map((color) => Buffer.from(resolveColors(color, variables).slice(1), 'hex'));
  const weight = Number(share) / 100;
  const mixed = [0, 1, 2].map((at) => Math.round((one?.[at] ?? 0) * weight + (other?.[at] ?? 0) * (1 - weight)));
  return `#${Buffer.from(mixed).toString('hex')}`;
}

/** `gfm+smart-emoji` is the name `gfm` with the switches `+smart` and `-emoji`. */
export function splitFormat(spec: string): { name: string; switches: string[] } {
  // The path of a reader or writer in Lua may hold hyphens.
  const name = /^.*\.lua(?=$|[+-])|^[^+-]*/.exec(spec)?.[0] ?? '';
  return { name, switches: spec.slice(name.length).match(/[+-][^+-]*/g) ?? [] };
}

export function isLuaFormat(spec: string): boolean {
  return splitFormat(spec).name.endsWith('.lua');
}

/** `ODT+xrefs_name` is odt. */
export function baseFormat(spec: string): string {
  const { name } = splitFormat(spec);
  return isLuaFormat(name) ? name : name.toLowerCase();
}

/** The reader and the writer, where they are Lua files. */
export function scriptsOf({ from = '', to = '' }: { from?: string; to?: string }): string[] {
  return [from, to].filter(isLuaFormat).map(baseFormat);
}

export interface LuaRecord {
  kind: string;
  data: unknown;
}

/** As runtime.lua's `job.emit` writes it. */
const RECORD = new RegExp(`${String.fromCharCode(30)}panpress (\\S+) ([^\\n]*)\\n?`, 'g');

/** Parts what our Lua sent us from what the user's filters printed. */
export function takeRecords(printed: string): { records: LuaRecord[]; rest: string } {
  const records: LuaRecord[] = [];
  const rest = printed.replace(RECORD, (whole, kind: string, json: string) => {
    try {
      records.push({ kind, data: JSON.parse(json) });
      return '';
    } catch {
      return whole;
    }
  });
  return { records, rest };
}

/** How one heading level is numbered. In `pattern`, `%2` stands for the count of level 2. */
export interface LevelFormat {
  pattern: string;
  /** `1`, `a`, `A`, `i` or `I`. */
  digits: string;
  start: number;
}

const ROMAN = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };

function roman(count: number): string {
  const [letters, worth] = Object.entries(ROMAN).find(([, value]) => value <= count) ?? [];
  return worth === undefined ? '' : letters + roman(count - worth);
}

function spelled(count: number, digits: string): string {
  if (!/^[ai]$/i.test(digits) || count < 1) return String(count);
  const letter = String.fromCharCode(97 + ((count - 1) % 26)).repeat(Math.ceil(count / 26));
  const lower = /a/i.test(digits) ? letter : roman(count);
  return /[AI]/.test(digits) ? lower.toUpperCase() : lower;
}

/** Counts headings as an editor does. Call it with each one's level, in order, for its number. */
export function counterOf(formats: readonly (LevelFormat | undefined)[]): (level: number) => string {
  let counts: number[] = [];
  return (level) => {
    const before = counts;
    counts = Array.from({ length: level }, (_, index) => {
      const count = before[index];
      return count === undefined ? (formats[index]?.start ?? 1) : count + Number(index === level - 1);
    });
    return (formats[level - 1]?.pattern ?? '').replace(/%(10|\d)/g, (_, place) => {
      const format = formats[place - 1];
      return format?.digits ? spelled(counts[place - 1] ?? 0, format.digits) : '';
    });
  };
}

/** 1, 1.1, 1.1.1, with the highest level in use as the first. `offset` is added to that level. */
export function decimalFormats(top: number, offset: number): (LevelFormat | undefined)[] {
  return Array.from({ length: 10 }, (_, index) => {
    const places = Array.from({ length: index + 2 - top }, (__, step) => `%${top + step}`);
    return index + 1 < top
      ? undefined
      : { pattern: places.join('.'), digits: '1', start: index + 1 === top ? 1 + offset : 1 };
  });
}

const FEWEST_TEXTS = 16;
/** Enough for all the sources of a book, which each step goes through in turn. */
const MOST_CHARACTERS = 4_000_000;

/** Remembers what was worked out of the texts that were asked about last, such as an index of each. */
export function forRecentTexts<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  let characters = 0;
  return (text) => {
    const result = known.has(text) ? (known.get(text) as T) : work(text);
    if (!known.delete(text)) characters += text.length;
    known.set(text, result);
    for (const oldest of known.keys()) {
      if (known.size <= FEWEST_TEXTS || characters <= MOST_CHARACTERS) break;
      known.delete(oldest);
      characters -= oldest.length;
    }
    return result;
  };
}

const LONGEST_REPEATED = 50_000;
const MOST_REPEATED = 200;

/** For texts of which some come again in every document, such as Word's styles. Gives nothing until one comes again. */
export function forRepeatedTexts<T>(work: (text: string) => T): (text: string) => T | undefined {
  const seen = new Map<string, T | undefined>();
  return (text) => {
    if (text.length > LONGEST_REPEATED) return undefined;
    const result = seen.get(text) ?? (seen.has(text) ? work(text) : undefined);
    seen.delete(text);
    seen.set(text, result);
    if (seen.size > MOST_REPEATED) seen.delete(seen.keys().next().value as string);
    return result;
  };
}

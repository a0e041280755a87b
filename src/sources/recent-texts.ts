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

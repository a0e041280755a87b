const MOST_TEXTS = 16;

/** Remembers what was worked out of the texts that were asked about last, such as an index of each. */
export function forRecentTexts<T>(work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    const result = known.has(text) ? (known.get(text) as T) : work(text);
    known.delete(text);
    known.set(text, result);
    if (known.size > MOST_TEXTS) known.delete(known.keys().next().value as string);
    return result;
  };
}

import type { Reading } from './reading.js';

const STAND_IN = '▒';

export function masked(text: string, masks: readonly RegExp[]): string {
  return masks.reduce((rest, mask) => rest.replace(mask, (found) => found && STAND_IN), text);
}

/** The reading with one sign in the place of all that the masks match. */
export function withMasks(reading: Reading, masks: readonly RegExp[]): Reading {
  if (masks.length === 0) return reading;
  const mask = (text: string): string => masked(text, masks);
  for (const { values } of [...(reading.looks?.subjects.values() ?? []), ...(reading.looks?.pieces ?? [])])
    for (const [name, value] of values) values.set(name, mask(value));
  const parts = [...reading.parts].map(([name, part]) => {
    const lines = part.lines.map(mask);
    // The spelling may split a match over runs or lines.
    return [name, lines.some((line, at) => line !== part.lines[at]) ? { form: part.form, lines } : part] as const;
  });
  return {
    ...reading,
    blocks: reading.blocks.map((block) => ({ ...block, text: mask(block.text) })),
    parts: new Map(parts),
  };
}

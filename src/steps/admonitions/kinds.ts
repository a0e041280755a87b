/** Each kind's colour, which is dark enough for text on white. */
export const NOTE_COLOURS = {
  note: '0B5CAD',
  tip: '1B7538',
  important: '6F3FC2',
  warning: '8F5B00',
  caution: 'C0212E',
} as const;

export type NoteKind = keyof typeof NOTE_COLOURS;

export const NOTE_KINDS = Object.keys(NOTE_COLOURS) as NoteKind[];

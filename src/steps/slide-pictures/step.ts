import type { Step } from '../../run/step.js';

/** PowerPoint gets the pictures and tables that stand inside a paragraph, a list or a note, which pandoc leaves out. */
export const slidePictures: Step = {
  name: 'slide-pictures',
  applies: ({ writer }) => writer === 'pptx',
  prepare: (draft) => draft.addLua('after', 'steps/slide-pictures/slides.lua'),
};

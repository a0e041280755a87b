// How a formula stands in the Typst of a PDF, so that one which fails can be found again.

export const typstString = (text: string): string => `"${text.replace(/["\\]/g, '\\$&').replace(/\s*\n\s*/g, ' ')}"`;

/** Its TeX describes it to a screen reader. */
export const formulaOpening = (tex: string): string => `#[#set math.equation(alt: ${typstString(tex.trim() || ' ')});`;
export const FORMULA_END = '/*end of formula*/];';
export const WHOLE_FORMULA = /#\[#set math\.equation\(alt: ("(?:[^"\\]|\\.)*")\);.*?\/\*end of formula\*\/\];/gs;

/** The arguments of a function of CSS, which may hold others. */
const ARGUMENT = String.raw`(?:[^(),]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*`;
const LIGHT_DARK = new RegExp(String.raw`light-dark\((${ARGUMENT}),${ARGUMENT}\)`, 'g');
const VARIABLE = new RegExp(String.raw`var\(\s*(--[\w-]+)\s*(?:,(${ARGUMENT}))?\)`, 'g');

/** An SVG with the colours that a browser shows on a light page. Other programs paint such a colour black. */
export function withLightColours(svg: Buffer): Buffer | undefined {
  const text = svg.toString('latin1');
  if (!text.includes('light-dark(') && !text.includes('var(--')) return undefined;
  // The first of two values is the usual one, and the second that for the dark.
  const defined = new Map(
    Array.from(text.matchAll(/(--[\w-]+)\s*:\s*([^;}"<]+)/g), ([, name, value]) => [name, value] as const).reverse(),
  );
  const resolved = (css: string): string =>
    css
      .replace(VARIABLE, (whole, name: string, otherwise?: string) => (defined.get(name) ?? otherwise ?? whole).trim())
      .replace(LIGHT_DARK, (_, light: string) => light.trim());
  // Only in tags and stylesheets, since the picture's text may speak of these functions.
  const mended = text.replace(/<style\b.*?<\/style>|<[^<>]*>/gs, (part) => resolved(resolved(part)));
  return mended === text ? undefined : Buffer.from(mended, 'latin1');
}

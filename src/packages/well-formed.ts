import { Parser } from 'htmlparser2';

const UNESCAPED = /<|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

export const prefixOf = (name: string): string | undefined => /^[^:]+(?=:)/.exec(name)?.[0];

export function prefixesDeclaredBy(attributes: Readonly<Record<string, string>>): string[] {
  return Object.keys(attributes).flatMap((name) => (name.startsWith('xmlns:') ? name.slice('xmlns:'.length) : []));
}

/** The first thing for which an editor would refuse this XML. The parser itself forgives everything. */
export function faultInXml(xml: string): string | undefined {
  const faults: string[] = [];
  const scopes: string[][] = [['xml', 'xmlns']];
  let reached = 0;
  let attributeNames: string[] = [];
  // The parser passes over an end tag that closes nothing, and tells of no such thing.
  const advance = (): void => {
    if (parser.startIndex > reached) faults.push(`${xml.slice(reached, parser.startIndex)} closes nothing`);
    reached = parser.endIndex + 1;
  };
  const checkEscapes = (text: string): void => {
    const at = text.search(UNESCAPED);
    if (at >= 0) faults.push(`the "${text[at]}" of "${text.slice(at, at + 20).split('\n')[0]}" is not escaped`);
  };
  const parser = new Parser(
    {
      onattribute(name, value) {
        if (attributeNames.includes(name)) faults.push(`an element has ${name} twice`);
        attributeNames.push(name);
        checkEscapes(value);
      },
      onopentag(name, attributes) {
        advance();
        scopes.push(prefixesDeclaredBy(attributes));
        for (const used of [name, ...attributeNames]) {
          const prefix = prefixOf(used);
          if (prefix && !scopes.some((scope) => scope.includes(prefix)))
            faults.push(`the prefix of ${used} is unknown`);
        }
        attributeNames = [];
      },
      onclosetag(name, isImplied) {
        scopes.pop();
        const isEmptyTag = reached === parser.endIndex + 1 && xml.startsWith('/>', reached - 2);
        if (isImplied && !isEmptyTag) faults.push(`<${name}> is never closed`);
        advance();
      },
      ontext(text) {
        advance();
        if (!xml.startsWith('<![CDATA[', parser.startIndex)) checkEscapes(text);
      },

      oncomment: advance,
      onprocessinginstruction: advance,
    },
    { xmlMode: true, decodeEntities: false },
  );
  parser.end(xml);
  return faults[0];
}

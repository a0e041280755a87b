import { entryOf } from '../../src/base/json.js';
import { FIELD_GROUPS } from '../../src/formats/field-table.js';
import { KEY_ALIASES, KEY_NAMES, PANDOC_KEYS } from '../../src/formats/pandoc-keys.js';
import { describeOption, OPTION_SPECS, type OptionSpec, optionsFor } from '../../src/settings/option-table.js';

const TEXT = { type: ['string', 'number'] };
const TEXTS = { anyOf: [TEXT, { type: 'array', items: TEXT }] };
const SHAPES: Record<string, object> = {
  ...{
    boolean: { type: 'boolean' },
    integer: { type: 'integer' },
    text: { type: ['string', 'number', 'boolean', 'null'] },
    texts: TEXTS,
  },
  ...{ integers: { type: 'array', items: { type: 'integer' } }, map: { $ref: '#/definitions/fields' } },
  ...{
    filters: { type: 'array', items: { type: ['string', 'object'] } },
    headers: { type: 'array' },
    math: { type: ['string', 'object'] },
  },
};

function pandocKey(name: string): object {
  const type =
    entryOf(PANDOC_KEYS, entryOf(KEY_ALIASES, name) ?? name)?.type ?? (name === 'defaults' ? 'texts' : 'boolean');
  const description = `A key of pandoc's: https://pandoc.org/MANUAL.html#defaults-files`;
  return { description, ...(typeof type === 'string' ? SHAPES[type] : { enum: type }) };
}

const PANDOC_NAMES = KEY_NAMES.filter((name) => name !== 'panpress');
const PANDOC_PROPERTIES = Object.fromEntries(PANDOC_NAMES.map((name) => [name, { $ref: `#/properties/${name}` }]));

/** Any other field is the user's own. */
const FIELDS = {
  type: ['object', 'null'],
  properties: Object.fromEntries(
    FIELD_GROUPS.flatMap(({ type, help, names }) =>
      names.map((name) => [
        name,
        {
          description: help,
          ...{ text: { type: ['string', 'number', 'boolean'] }, switch: { type: ['boolean', 'string'] }, any: {} }[
            type
          ],
        },
      ]),
    ),
  ),
};

function mapOf(specs: [string, OptionSpec][], others: object = {}): object {
  const properties = specs.map(([name, spec]) => [name, { description: describeOption(spec), ...shapeOf(spec) }]);
  return { type: 'object', additionalProperties: false, properties: { ...others, ...Object.fromEntries(properties) } };
}

function shapeOf({ type, choices, keys, takesPandocKeys, isNamed }: OptionSpec): object {
  if (keys) {
    // In pandoc's own form, the fields of `metadata` and `variables` may be nested.
    const own = OPTION_SPECS.filter(
      ([name]) => keys.includes(name) && !(takesPandocKeys && /^(metadata|variables)$/.test(name)),
    );
    const entry = takesPandocKeys ? mapOf(own, PANDOC_PROPERTIES) : mapOf(own);
    return isNamed
      ? { type: 'object', additionalProperties: entry }
      : { type: 'array', items: { ...entry, required: ['files'] } };
  }
  if (type === 'switch') return { type: ['boolean', 'string'] };
  if (type === 'number') return { type: ['number', 'string'] };
  const item = choices ? { enum: choices } : { type: ['string', 'number'] };
  if (type === 'text') return item;
  const map =
    type === 'pairs' ? [{ type: 'object', additionalProperties: { type: ['string', 'number', 'boolean'] } }] : [];
  return { anyOf: [{ type: 'string' }, { type: 'array', items: item }, ...map] };
}

export function schemaJson(): string {
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'A pandoc defaults file with a panpress block',
    type: 'object',
    additionalProperties: false,
    properties: {
      panpress: mapOf(optionsFor('block')),
      ...Object.fromEntries(PANDOC_NAMES.map((name) => [name, pandocKey(name)])),
    },
    definitions: { fields: FIELDS },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

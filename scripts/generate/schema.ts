import { describeOption, OPTION_SPECS, type OptionSpec, optionsFor } from '../../src/settings/option-table.js';

function mapOf(specs: [string, OptionSpec][]): object {
  const properties = specs.map(([name, spec]) => [name, { description: describeOption(spec), ...shapeOf(spec) }]);
  return { type: 'object', additionalProperties: false, properties: Object.fromEntries(properties) };
}

function shapeOf({ type, choices, keys, takesPandocKeys, isNamed }: OptionSpec): object {
  if (keys) {
    // In pandoc's own form, the fields of `metadata` and `variables` may be nested.
    const own = OPTION_SPECS.filter(
      ([name]) => keys.includes(name) && !(takesPandocKeys && /^(metadata|variables)$/.test(name)),
    );
    const entry = { ...mapOf(own), additionalProperties: takesPandocKeys === true };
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
    properties: {
      panpress: mapOf(optionsFor('block')),
    },
  };
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}

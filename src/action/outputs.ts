export const OUTPUTS = {
  files: 'A JSON list of the documents that were written, relative to the workspace.',
  'output-dir': 'The folder that holds the outputs, relative to the workspace.',
  report: 'The path of the JSON report.',
  'pandoc-version': 'The pandoc release that was used.',
  'artifact-id': 'The id of the uploaded artifact.',
  'artifact-url': 'The address of the uploaded artifact.',
  'preview-url': 'With preview: the address of the page of changes, or of the first document.',
  changed: 'For compare, diff and bisect: `true` if anything differs, else `false`.',
  matrix: 'For plan: a JSON matrix of shards, such as `{"shard":["1/2","2/2"]}`.',
} as const;

export type Outputs = Partial<Record<keyof typeof OUTPUTS, string>>;

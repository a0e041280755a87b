// The folders of src/, lowest first. Each imports only from those before it, and that holds for types too.
const LAYERS =
  'base formats sources tree packages downloads engine project settings plan run resources steps compare testing commands'.split(
    ' ',
  );

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...LAYERS.map((layer, index) =>
      rule(
        `${layer}-imports-only-lower-layers`,
        { path: `^src/${layer}/` },
        { path: '^src/', pathNot: `^src/(${LAYERS.slice(0, index + 1).join('|')})/` },
      ),
    ),
    rule('every-folder-is-a-layer', {}, { path: '^src/[^/]+/', pathNot: `^src/(${LAYERS.join('|')}|cli|action)/` }),
    rule(
      'cli-and-action-stay-apart',
      { path: '^src/(cli|action)/' },
      { path: '^src/(cli|action)/', pathNot: '^src/$1/' },
    ),
    rule(
      'no-step-imports-another',
      { path: '^src/steps/([^/.]+)', pathNot: '^src/steps/index' },
      { path: '^src/steps/', pathNot: '^src/steps/(shared|$1)/' },
    ),
    rule(
      'steps-see-only-their-job',
      { path: '^src/steps/' },
      {
        path: '^src/(run|settings)/',
        pathNot:
          '^src/run/(step|draft|services|outcome|read|metadata|write|shared-readings|locate|tally|inputs/.*|outputs/.*|messages/.*)\\.ts$',
      },
    ),
    rule('no-cycles', {}, { circular: true }),
    rule('every-import-resolves', {}, { couldNotResolve: true, path: '^\\.' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};

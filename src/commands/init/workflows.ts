// The workflows that `init` writes. All that says what is built stands in the settings file.

export const OUR_REPOSITORY = 'OWNER/panpress';

export interface Checkout {
  /** Of the settings, from the top of the repository. */
  folder: string;
  hasSubmodules: boolean;
  hasLfs: boolean;
}

function stepsOf({ folder, hasSubmodules, hasLfs }: Checkout, inputs: readonly string[]): string {
  const given = (lines: readonly (string | false)[]): string =>
    lines.some(Boolean) ? `\n        with:${lines.map((line) => (line ? `\n          ${line}` : '')).join('')}` : '';
  return `    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5${given([hasSubmodules && 'submodules: recursive', hasLfs && 'lfs: true'])}
      - id: panpress
        uses: ${OUR_REPOSITORY}@v1${given([...inputs, folder !== '.' && `working-directory: ${JSON.stringify(folder)}`])}`;
}

export const documentsWorkflow = (checkout: Checkout): string => `name: Documents
on:
  push:
    branches: ["**"]
  pull_request:
  release:
    types: [published]
permissions:
  contents: read
jobs:
  build:
    if: github.event_name == 'push'
${stepsOf(checkout, [])}
      - if: github.ref_name == github.event.repository.default_branch
        uses: actions/upload-pages-artifact@v4
        with:
          path: \${{ steps.panpress.outputs.output-dir }}
  deploy: # a job of its own, so that a failed deployment can be run again
    needs: build
    if: github.ref_name == github.event.repository.default_branch
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    concurrency: pages
    runs-on: ubuntu-latest
    steps:
      - uses: actions/deploy-pages@v4
  review:
    if: github.event_name == 'pull_request'
    permissions:
      contents: read
      pull-requests: write
${stepsOf(checkout, ['command: compare', 'comment: true', 'fail-on-change: fails'])}
  release:
    if: github.event_name == 'release'
    permissions:
      contents: write
${stepsOf(checkout, ['to: pdf, docx, epub', 'upload: false'])}
      - run: gh release upload "$GITHUB_REF_NAME" "$FOLDER"/*.pdf "$FOLDER"/*.docx "$FOLDER"/*.epub --clobber
        env:
          FOLDER: \${{ steps.panpress.outputs.output-dir }}
          GH_TOKEN: \${{ github.token }}
`;

export const testsWorkflow = (checkout: Checkout): string => `name: Tests
on:
  push:
    branches: ["**"]
  pull_request:
  schedule:
    - cron: "17 4 * * 2" # so that you hear of a new pandoc before your users do
permissions:
  contents: read
jobs:
  test:
${stepsOf(checkout, ['command: test'])}
`;

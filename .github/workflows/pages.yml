name: Manual

on:
  push:
    branches: [main]

permissions:
  contents: read
  pages: write
  id-token: write

concurrency: pages

jobs:
  pages:
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v5
      - id: pages
        uses: actions/configure-pages@v5
      - id: manual
        uses: ./
        with:
          files: |
            {README,CONTRIBUTING,SECURITY}.md
            docs/*.md
          to: html, pdf
          site: true
          site-url: ${{ steps.pages.outputs.base_url }}
          fail-on: warning
          upload: false
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ steps.manual.outputs.output-dir }}
      - uses: actions/deploy-pages@v4

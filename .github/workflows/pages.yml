name: Manual

on:
  push:
    branches: [main]

permissions:
  contents: read
  pages: read

concurrency: pages

jobs:
  build:
    runs-on: ubuntu-latest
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
          to: html, pdf, epub
          site: true
          book: true
          combine: panpress
          site-url: ${{ steps.pages.outputs.base_url }}
          fail-on: warning
          upload: false
      - uses: actions/upload-pages-artifact@v4
        with:
          path: ${{ steps.manual.outputs.output-dir }}
  deploy: # a job of its own, so that a failed deployment can be run again
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@v4

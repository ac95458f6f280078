# For .github/workflows or .forgejo/workflows. Set the variable DOCDRIFT_PACKAGE to a git URL or a tarball of docdrift.
name: Documentation drift
on: pull_request
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # Deep enough to hold the merge base.
          fetch-depth: 100
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm install --prefix "$RUNNER_TEMP/docdrift" "$PACKAGE"
        env:
          PACKAGE: ${{ vars.DOCDRIFT_PACKAGE }}
      - run: |
          git cat-file -e "$BASE" || git fetch --depth=100 origin "$BASE"
          "$RUNNER_TEMP/docdrift/node_modules/.bin/docdrift" check --since "$BASE" --format github
        env:
          BASE: ${{ github.event.pull_request.base.sha }}

// Bundles src/ into dist/. The command is one CommonJS file, which Node starts much sooner than it does modules.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';

const sources = ['src', 'queries'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:ts|scm)$/.test(name))
    .map((name) => `${folder}/${name}`),
);
const digest = createHash('sha1');
for (const path of ['package.json', ...sources.sort()]) digest.update(readFileSync(path));

const shared = {
  define: { EXTRACTOR_VERSION: JSON.stringify(digest.digest('hex')) },
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
};
await Promise.all([
  build({ ...shared, entryPoints: ['src/index.ts'], outfile: 'dist/index.js', format: 'esm', packages: 'external' }),
  build({
    ...shared,
    entryPoints: ['src/cli/main.ts'],
    outfile: 'dist/docdrift.cjs',
    format: 'cjs',
    minifyWhitespace: true,
    external: ['diff', 'postal-mime'],
    supported: { 'dynamic-import': false },
    define: { ...shared.define, 'import.meta.url': 'moduleUrl' },
    banner: { js: "'use strict'; const moduleUrl = require('node:url').pathToFileURL(__filename).href;" },
  }),
]);

// Bundles src/ into dist/. Commands load their own chunks, so start-up pays only for what runs.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

const sources = ['src', 'queries'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.(?:ts|scm)$/.test(name))
    .map((name) => `${folder}/${name}`),
);
const digest = createHash('sha1');
for (const path of ['package.json', ...sources.sort()]) digest.update(readFileSync(path));

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: { docdrift: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  define: { EXTRACTOR_VERSION: JSON.stringify(digest.digest('hex')) },
  bundle: true,
  splitting: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  format: 'esm',
  logLevel: 'warning',
});

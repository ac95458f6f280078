import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This module runs from src/ and from a chunk of dist/, which lie at different depths.
let root = dirname(fileURLToPath(import.meta.url));
while (!existsSync(join(root, 'package.json')) && root !== dirname(root)) root = dirname(root);

export const packagePath = (path: string): string => join(root, path);

export const readPackageFile = (path: string): string => readFileSync(packagePath(path), 'utf8');

export const version: string = JSON.parse(readPackageFile('package.json')).version;

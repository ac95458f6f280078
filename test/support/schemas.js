import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { PROJECT } from './trees.js';

export const readJson = (path) => JSON.parse(readFileSync(join(PROJECT, path), 'utf8'));

/** How `data` breaks one of our schemas. Empty if it does not. */
export function violations(name, data) {
  const ajv = new Ajv({ schemas: ['check', 'report'].map((each) => readJson(`schema/${each}.schema.json`)) });
  return ajv.validate(`${name}.schema.json`, data) ? [] : ajv.errors;
}

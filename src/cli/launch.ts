#!/usr/bin/env node
// Starts the bundled command from the bytecode that the build has left, which spares compiling it on every run.
// V8 passes over bytecode from another version of Node.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const filename = join(__dirname, 'command.js');
const bytecode = join(__dirname, 'command.bytecode');
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  ...(existsSync(bytecode) && { cachedData: readFileSync(bytecode) }),
});
script.runInThisContext()(require, filename);
// Only the build sets this. What has run by the end is what gets stored.
if (process.env.DOCDRIFT_WRITE_BYTECODE) process.on('exit', () => writeFileSync(bytecode, script.createCachedData()));

#!/usr/bin/env node
// Starts the bundled command from the bytecode that the build has left, which spares compiling it on every run.
// V8 passes over bytecode from another version of Node.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';

// Nearly all that a check allocates lives to its end, so collecting often gains nothing.
setFlagsFromString('--semi-space-growth-factor=16');
// Both cores are busy, so sharing out a collection only adds to the work.
setFlagsFromString('--no-parallel-scavenge');
// Nearly every pattern meets a long text, so it is compiled at once and not first interpreted.
setFlagsFromString('--no-regexp-tier-up');
// Node 20 would optimise much code that runs only for a moment, on the core that our second thread needs.
if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=1000000');

// Bytecode holds only under the flags that it was made with, and a command changes this one for all threads.
const resetHeap = () => setFlagsFromString('--heap-growing-percent=0');
resetHeap();

const filename = join(__dirname, 'command.js');
const bytecode = join(__dirname, 'command.bytecode');
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  ...(existsSync(bytecode) && { cachedData: readFileSync(bytecode) }),
});
// Only the build sets this. What has run by the end is what gets stored.
if (process.env.DOCDRIFT_WRITE_BYTECODE)
  process.on('exit', () => {
    resetHeap();
    writeFileSync(bytecode, script.createCachedData());
  });
script.runInThisContext()(require, filename);

// Where the comments of each language start and end, in bytes.

import { splitPath } from '../tree/tree.js';
import { isWordAt, startsWith } from './bytes.js';

export interface Language {
  /** The bytes that may open a string. */
  quotes: string;
  /** The bytes at which `skip` is worth asking, outside strings. */
  marks: string;
  hasLongStrings?: boolean;
  /** The end of what does not count from `at` on, or `at` if it does count. */
  skip(bytes: Buffer, at: number): number;
}

const NEWLINE = 10;
const BACKSLASH = 92;
const POISON = /^#[ \t]*pragma[ \t]+GCC[ \t]+poison\b/;
const POISON_REACH = 40;

const isBlank = (byte: number | undefined): boolean => byte === undefined || byte <= 32;

function lineEnd(bytes: Buffer, at: number): number {
  const end = bytes.indexOf(NEWLINE, at);
  return end < 0 ? bytes.length : end;
}

function continuedLineEnd(bytes: Buffer, at: number): number {
  let end = lineEnd(bytes, at);
  while (end < bytes.length && (bytes[end - 1] === BACKSLASH || startsWith(bytes, end - 2, '\\\r')))
    end = lineEnd(bytes, end + 1);
  return end;
}

/** A character literal may hold a quote or a brace. */
function skipCharacter(bytes: Buffer, at: number): number {
  const close = at + (bytes[at + 1] === BACKSLASH ? 3 : 2);
  return startsWith(bytes, at, "'") && startsWith(bytes, close, "'") ? close + 1 : at;
}

function skipC(bytes: Buffer, at: number): number {
  if (startsWith(bytes, at, '/*')) {
    let slash = bytes.indexOf(47, at + 3);
    while (slash >= 0 && !startsWith(bytes, slash - 1, '*')) slash = bytes.indexOf(47, slash + 1);
    return slash < 0 ? bytes.length : slash + 1;
  }
  if (startsWith(bytes, at, '//')) return continuedLineEnd(bytes, at);
  if (!startsWith(bytes, at, '#')) return skipCharacter(bytes, at);
  return POISON.test(bytes.toString('latin1', at, at + POISON_REACH)) ? continuedLineEnd(bytes, at) : at;
}

const C: Language = { quotes: '"', marks: "/#'", skip: skipC };

/** Inside braces it is C, where a semicolon starts no comment. */
function machineDescription(): Language {
  let depth = 0;
  const skip = (bytes: Buffer, at: number) => {
    if (startsWith(bytes, at, '{')) depth++;
    else if (startsWith(bytes, at, '}')) depth = Math.max(depth - 1, 0);
    else if (depth === 0 && startsWith(bytes, at, ';')) return lineEnd(bytes, at);
    return skipC(bytes, at);
  };
  return { quotes: '"', marks: "/';{}", hasLongStrings: true, skip };
}

const OPTIONS: Language = {
  quotes: '',
  marks: ';',
  skip: (bytes, at) => (at === 0 || bytes[at - 1] === NEWLINE ? lineEnd(bytes, at) : at),
};

const ADA: Language = {
  quotes: '"',
  marks: "-'",
  skip: (bytes, at) => (startsWith(bytes, at, '--') ? lineEnd(bytes, at) : skipCharacter(bytes, at)),
};

const FORTRAN: Language = { quotes: `"'`, marks: '!', skip: lineEnd };

/** Tcl, awk, make, shell and m4. */
const SCRIPT: Language = {
  quotes: `"'`,
  marks: '#d',
  skip(bytes, at) {
    if (startsWith(bytes, at, 'dnl') && !isWordAt(bytes, at - 1) && isBlank(bytes[at + 3])) return lineEnd(bytes, at);
    const startsWord = isBlank(bytes[at - 1]) || startsWith(bytes, at - 1, ';');
    // A script may write a header.
    const isComment = startsWord && startsWith(bytes, at, '#') && !startsWith(bytes, at, '#define ');
    return isComment ? lineEnd(bytes, at) : at;
  },
};

/** What it gives serves for one pass through one file. */
export function languageOf(path: string): Language {
  const name = splitPath(path)[1].replace(/\.in$/, '');
  if (/\.(?:cc?|cpp|h|hpp|def|pd|inc|tcc|S)$|^config$/.test(name)) return C;
  if (name.endsWith('.md')) return machineDescription();
  if (name.endsWith('.opt')) return OPTIONS;
  if (/\.ad[bs]$/.test(name)) return ADA;
  return /\.f(?:\d\d)?$/i.test(name) ? FORTRAN : SCRIPT;
}

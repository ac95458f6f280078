// A tree whose largest inputs are ten times their size: each option, routine, attribute, pattern and so on gains nine renamed copies.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TAGS = [...'bcdfghjkl'].map((letter) => `q${letter.repeat(4)}`);

const copies = (text, rename) => text + TAGS.map((tag) => rename(text, tag)).join('');

/** The text of each node is followed by its copies. Nodes and menus stay as they are. */
const withinNodes = (rename) => (text) =>
  text.replace(/^@table [\s\S]*?(?=^@node |^@menu|$(?![\s\S]))/gm, (body) =>
    body.includes('@item %')
      ? body
      : body + TAGS.map((tag) => rename(body, tag).replace(/^@include.*\n|@anchor\{.*?\}/gm, '')).join(''),
  );

/** Each match is followed by its copies, with the tag after the first group. */
const each = (pattern) => (text) =>
  text.replace(pattern, (match, head) => copies(match, (all, tag) => head + tag + all.slice(head.length)));

/** Changes only the nodes whose names match. */
const inNodes = (names, change) => (text) =>
  text.replace(/^@node ([^,\n]*)[\s\S]*?(?=^@node )/gm, (node, name) => (names.test(name) ? change(node) : node));

/** The term of an entry gains copies as further terms. */
const terms = (pattern) => (text) =>
  text.replace(pattern, (line, head) =>
    copies(line, (all, tag) => (head + tag + all.slice(head.length)).replace(/^@itemx?/, '@itemx')),
  );

const ENLARGE = [
  [/^gcc\/c-family\/c-attribs\.cc$/, each(/^( {2}\{ ")\w+",\s+-?\d[^{}]*\},\n/gm)],
  [/^gcc\/doc\/extend\.texi$/, inNodes(/^Common .*Attributes$/, terms(/^(@itemx? )[a-z_]+\b.*\n/gm))],
  [/^gcc\/builtins\.def$/, each(/^(DEF_GCC_BUILTIN +\(\w+, ")\w+".*\)\n/gm)],
  [/^gcc\/config\/i386\/i386-builtin\.def$/, each(/^(BDESC \(.*"__builtin_ia32_).*\n/gm)],
  [/^gcc\/doc\/extend\.texi$/, inNodes(/^x86 Built-in/, each(/^(\w.*? __builtin_ia32_).*\);?\n/gm))],
  [/^gcc\/optabs\.def$/, each(/^(OPTAB_D \(\w+, ").*\)\n/gm)],
  [/^gcc\/doc\/md\.texi$/, inNodes(/^Standard Names$/, terms(/^(@itemx? @samp\{)\w+@var\{m\}\d\}\n/gm))],
  [/\/target-supports\.exp$/, each(/^(proc check_effective_target_)\w+ [\s\S]*?^\}\n/gm)],
  [/^gcc\/doc\/sourcebuild\.texi$/, inNodes(/^Effective-Target/, terms(/^(@item )\w+\n/gm))],
  [/^gcc\/gimple\.h$/, each(/^(static inline .*\ngimple_)[\s\S]*?^\}\n/gm)],
  [/^gcc\/doc\/gimple\.texi$/, each(/^(@deftypefn .*? gimple_)\w+ [\s\S]*?^@end deftypefn\n/gm)],
  [/^gcc\/configure\.ac$/, each(/^(AC_ARG_(?:WITH|ENABLE)\(\[?)[a-z][\s\S]*?\n\n/gm)],
  [
    /\.opt$/,
    (text) =>
      copies(`${text}\n`, (all, tag) => all.replace(/(^|Alias\()([fWm](?:no-)?|-param=)(?=\S)/gm, `$1$2${tag}`)),
  ],
  [
    /^gcc\/doc\/invoke\.texi$/,
    withinNodes((body, tag) => body.replace(/([\s{]-|@opindex )([fWm](?:no-)?)(?=\w)/g, `$1$2${tag}`)),
  ],
  [/^gcc\/gcc\.cc$/, (text) => copies(text, (all, tag) => all.replace(/^(?=\w+ \()|\b(?=static_spec)/gm, tag))],
  [/^libgomp\/omp\.h\.in$/, (text) => copies(text, (all, tag) => all.replace(/\bomp_(?=\w+ \()/g, `omp_${tag}`))],
  [
    /^libgomp\/libgomp\.texi$/,
    (text) =>
      text.replace(/^@node omp_[\s\S]*?(?=^@node )/gm, (node) =>
        copies(node, (all, tag) => all.replace(/(?<=@node |[ *])omp_(?=\w+(?:\n| ?\())/g, `omp_${tag}`)),
      ),
  ],
  [
    /^gcc\/fortran\/intrinsic\.cc$/,
    (text) =>
      text.replace(/^ {2}add_sym_\w+ \("[^;]*;\n/gm, (call) =>
        copies(call, (all, tag) => all.replace('("', `("${tag}`)),
      ),
  ],
  [
    /^gcc\/fortran\/intrinsic\.texi$/,
    (text) =>
      text.replace(/^@node ([A-Z\d_]+)\n[\s\S]*?(?=^@node )/gm, (node, name) =>
        name.startsWith('ISO_')
          ? node
          : copies(node, (all, tag) => all.replaceAll(new RegExp(`\\b${name}\\b`, 'g'), tag.toUpperCase() + name)),
      ),
  ],
  [
    /^gcc\/doc\/(?:extend|md|tm|install)\.texi$/,
    (text) =>
      text.replace(/^(?:[A-Za-z].*\n)+/gm, (paragraph) =>
        /[{}]/.test(paragraph.replace(/\{[^{}]*\}/g, '')) ? paragraph : paragraph.repeat(10),
      ),
  ],
];

export function enlarge(tree, target) {
  cpSync(tree, target, { recursive: true, verbatimSymlinks: true });
  for (const path of readdirSync(target, { recursive: true })) {
    for (const [, change] of ENLARGE.filter(([pattern]) => pattern.test(path)))
      writeFileSync(join(target, path), change(readFileSync(join(target, path), 'latin1')), 'latin1');
  }
}

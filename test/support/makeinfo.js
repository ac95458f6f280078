import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The flags with which makeinfo finds a tree's includes, and stand-ins for those that the build supplies, put in `build`. */
export function makeinfoFlags(root, build) {
  for (const folder of ['gcc', 'libiberty']) mkdirSync(join(build, folder));
  writeFileSync(join(build, 'gcc-vers.texi'), `@set version-GCC 1\n@set BUGURL none\n@set srcdir ${build}/gcc\n`);
  writeFileSync(join(build, 'libiberty/at-file.texi'), '');
  return [build, join(root, 'gcc/doc'), join(root, 'gcc/doc/include')].flatMap((folder) => ['-I', folder]);
}

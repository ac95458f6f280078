import type { Header } from '../libgomp/header.js';

/** The OpenACC specification's names for memory on the host and on the device. */
const VOID_ALIASES = ['h_void', 'd_void'];
const KEYWORDS = /^(?:void|char|short|int|long|float|double|signed|unsigned|_Bool|bool|\.\.\.)$/;

/** Compares C types as they are written, knowing the typedefs of one header. */
export class Types {
  private readonly aliases = new Map(VOID_ALIASES.map((name) => [name, 'void']));
  private readonly declared: Set<string>;

  constructor({ types }: Header) {
    this.declared = new Set(types.map(({ name }) => name));
    for (const { name, aliasOf } of types) if (aliasOf) this.aliases.set(name, aliasOf);
  }

  /** Whether a parameter that is one word is a name whose type was left out. */
  isBareName(word: string): boolean {
    const known = KEYWORDS.test(word) || word.endsWith('_t') || this.declared.has(word) || this.aliases.has(word);
    return /^\w+$/.test(word) && !known;
  }

  /** `qualifier` is a `const` on the value itself, which is no part of a function's type. */
  compare(a: string, b: string): 'same' | 'qualifier' | 'different' {
    const [left, right] = [this.canonical(a), this.canonical(b)];
    if (left === right) return 'same';
    return left.replace(/ const$/, '') === right.replace(/ const$/, '') ? 'qualifier' : 'different';
  }

  /** Each qualifier after what it qualifies, arrays as pointers, typedefs resolved. */
  private canonical(type: string): string {
    return type
      .replace(/\[[^\]]*\]/, '*')
      .split('*')
      .map((level) => {
        const words = (level.match(/[\w.]+|\S/g) ?? []).filter((word) => !/^(?:enum|struct|_*restrict_*)$/.test(word));
        const base = words.filter((word) => word !== 'const').flatMap((word) => this.resolve(word).split(' '));
        const sized = base.some((word) => /^(?:unsigned|long|short)$/.test(word));
        const name = base.filter((word) => !(sized && word === 'int')).sort();
        return `${name.join(' ')}${words.includes('const') ? ' const' : ''}`;
      })
      .join('*');
  }

  private resolve(name: string): string {
    let resolved = name;
    for (let steps = 0; steps < this.aliases.size; steps++) resolved = this.aliases.get(resolved) ?? resolved;
    return resolved;
  }
}

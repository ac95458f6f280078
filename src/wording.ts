export const plural = (count: number, noun: string, many = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : many}`;

/** `a`, `a and b`, `a, b and c`. */
export function enumerate(words: string[], conjunction = 'and'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}

export const quoted = (word: string): string => `'${word}'`;

export const collapseSpace = (text: string): string => text.replace(/\s+/g, ' ').trim();

export function startsWith(bytes: Buffer, at: number, text: string): boolean {
  for (let index = 0; index < text.length; index++) if (bytes[at + index] !== text.charCodeAt(index)) return false;
  return true;
}

export const isWord = (name: string): boolean => /^\w+$/.test(name);

const WORD_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => Number(isWord(String.fromCharCode(byte))));

export const isWordAt = (bytes: Buffer, at: number): boolean =>
  at >= 0 && at < bytes.length && WORD_BYTES[bytes[at] as number] === 1;

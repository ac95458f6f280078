import { remember } from '../collections.js';
import { isWordAt } from './bytes.js';
import type { Language } from './comments.js';

const QUOTE = 1;
const MARK = 2;
/** What matters only in a string. */
const IN_STRING = 4;
const NEWLINE = 10;
const BACKSLASH = 92;

const kindsByLanguage = new Map<string, Uint8Array>();

const kindsOfBytes = ({ quotes, marks }: Language): Uint8Array =>
  remember(kindsByLanguage, `${quotes} ${marks}`, () => {
    const kinds = new Uint8Array(256);
    for (const byte of [NEWLINE, BACKSLASH]) kinds[byte] = IN_STRING;
    for (const byte of Buffer.from(quotes)) kinds[byte] = QUOTE;
    for (const byte of Buffer.from(marks)) kinds[byte] = (kinds[byte] ?? 0) | MARK;
    return kinds;
  });

/** Goes through a file's strings and comments, as far as it is asked. */
export class Cursor {
  private readonly kinds: Uint8Array;
  private at = 0;
  /** The byte that opened the string that it is in, or 0. */
  private quote = 0;
  /** Where the last byte that followed a backslash in a string stands. */
  private escaped = -1;

  constructor(
    private readonly language: Language,
    private readonly bytes: Buffer,
  ) {
    this.kinds = kindsOfBytes(language);
  }

  /** Whether a word starts at a place, outside comments. The places must come in order. */
  startsWord(place: number): boolean {
    while (this.at <= place) {
      this.passPlain(place);
      const isThere = this.at === place;
      const isSkipped = this.step();
      if (isThere) return !isSkipped && (this.escaped === place - 1 || !isWordAt(this.bytes, place - 1));
    }
    return false;
  }

  private passPlain(end: number): void {
    const { bytes, kinds } = this;
    const telling = this.quote ? QUOTE | IN_STRING : QUOTE | MARK;
    let { at } = this;
    while (at < end && ((kinds[bytes[at] as number] as number) & telling) === 0) at++;
    this.at = at;
  }

  /** Passes one byte or, giving true, something that does not count. */
  private step(): boolean {
    const { at, quote, language } = this;
    const byte = this.bytes[at] as number;
    const kind = this.kinds[byte] as number;
    const end = kind & MARK && !quote ? language.skip(this.bytes, at) : at;
    this.at = Math.max(end, at + 1);
    if (end > at) return true;
    if (!quote) this.quote = kind & QUOTE ? byte : 0;
    else if (byte === BACKSLASH) this.escaped = this.at++;
    else if (byte === quote || (byte === NEWLINE && !language.hasLongStrings)) this.quote = 0;
    return false;
  }
}

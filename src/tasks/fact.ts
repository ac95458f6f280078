import crypto from 'node:crypto';

/** The quicker way came with Node 20.12. */
export const digestOf = (content: string): string =>
  'hash' in (crypto as object)
    ? crypto.hash('sha1', content, 'base64')
    : crypto.createHash('sha1').update(content).digest('base64');

/** Where some JSON lies in a larger run of bytes. */
export interface Slice {
  bytes: Buffer;
  start: number;
  end: number;
}

/** JSON data with a stamp that is equal where the data is. It is written out, read back and stamped only on demand. */
export class Fact<T = unknown> {
  private constructor(
    private data: { value: T } | undefined,
    private json?: Slice | string,
    private digest?: string,
  ) {}

  static of<T>(value: T): Fact<T> {
    return new Fact({ value });
  }

  static stored(json: Slice, stamp: string): Fact {
    return new Fact(undefined, json, stamp);
  }

  get value(): T {
    if (!this.data) {
      const { written } = this;
      const json = typeof written === 'string' ? written : written.bytes.toString('utf8', written.start, written.end);
      this.data = { value: JSON.parse(json)[0] };
      if (typeof written === 'string') this.forgetJson();
    }
    return this.data.value;
  }

  private forgetJson(): void {
    this.digest = this.stamp;
    this.json = undefined;
  }

  /** A string where we wrote it: a small buffer would keep alive the whole pool that it was cut from. */
  get written(): Slice | string {
    this.json ??= JSON.stringify(this.data?.value === undefined ? [] : [this.data.value]);
    return this.json;
  }

  get stamp(): string {
    this.digest ??= digestOf(this.written as string);
    return this.digest;
  }

  /** A copy that has been through JSON. Unlike a string that was cut from a file, it keeps no file's text in memory. */
  detached(): Fact<T> {
    return new Fact<T>(undefined, this.written, this.digest);
  }
}

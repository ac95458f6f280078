import { lastAtMost } from '../../collections.js';
import type { Place, Span } from '../../text/span.js';

/** Where some text comes from. What is not `literal` was made by the macro call or `@value` that stands there. */
export interface Origin extends Place {
  literal: boolean;
}

/** Text that is put together from pieces of files, with the way back to them. */
export class MappedText {
  text = '';
  /** Where each run of `text` starts. */
  private readonly starts: number[] = [];
  private readonly origins: Origin[] = [];
  private lastCharacter = '\n';

  static of(spans: Span[]): MappedText {
    const mapped = new MappedText();
    for (const { path, offset, text } of spans) {
      mapped.add(text, { path, offset, length: text.length, literal: true });
      if (mapped.isMidLine && spans.length > 1) mapped.make('\n', { path, offset: offset + text.length, length: 0 });
    }
    return mapped;
  }

  get isMidLine(): boolean {
    return this.lastCharacter !== '\n';
  }

  private add(text: string, origin: Origin): void {
    if (text === '') return;
    this.starts.push(this.text.length);
    this.origins.push(origin);
    this.text += text;
    this.lastCharacter = text.charAt(text.length - 1);
  }

  /** Adds text that stands in no file, for which `cause` is answerable. */
  make(text: string, { path, offset, length }: Place): void {
    this.add(text, { path, offset, length, literal: false });
  }

  copy(source: MappedText, from = 0, to = source.text.length): void {
    source.eachRun(from, to, (origin, start, end) => this.add(source.text.slice(start, end), origin));
  }

  /** Visits the part of each run that lies in a range. An empty range lies in one run. */
  private eachRun(from: number, to: number, visit: (origin: Origin, start: number, end: number) => void): void {
    let run = lastAtMost(this.starts, from);
    let start = from;
    do {
      const end = Math.min(this.starts[run + 1] ?? to, to);
      const origin = this.origins[run];
      if (!origin) return;
      const offset = origin.offset + start - (this.starts[run] ?? 0);
      visit(origin.literal ? { path: origin.path, offset, length: end - start, literal: true } : origin, start, end);
      start = end;
      run++;
    } while (start < to);
  }

  /** The stretches of files that a range is made of. */
  originsOf(offset: number, length: number): Origin[] {
    const origins: Origin[] = [];
    this.eachRun(offset, offset + length, (origin) => origins.push(origin));
    return origins;
  }

  /** One place for a range, which takes in whatever stands between its stretches in the file where it starts. */
  placeOf(offset: number, length: number): Place {
    const origins = this.originsOf(offset, length);
    const { path = '', offset: start = 0 } = origins[0] ?? {};
    let end = start;
    for (const origin of origins) if (origin.path === path) end = Math.max(end, origin.offset + origin.length);
    return { path, offset: start, length: end - start };
  }
}

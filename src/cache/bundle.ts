// A header and many facts in one run of bytes. Reading it back parses only the header.
import { Fact, type Slice } from '../tasks/fact.js';

export interface Bundle<Header> {
  header: Header;
  facts: Fact[];
}

function sliceOf({ written }: Fact): Slice {
  if (typeof written !== 'string') return written;
  const bytes = Buffer.from(written);
  return { bytes, start: 0, end: bytes.length };
}

/** In pieces, since joining them would cost more than writing them. Facts that were read together make one piece. */
export function pack({ header, facts }: Bundle<unknown>): Buffer[] {
  const lengths: number[] = [];
  const runs: Slice[] = [];
  for (const { bytes, start, end } of facts.map(sliceOf)) {
    lengths.push(end - start);
    const last = runs.at(-1);
    if (last?.bytes === bytes && last.end === start) last.end = end;
    else runs.push({ bytes, start, end });
  }
  const index = JSON.stringify([header, facts.map(({ stamp }) => stamp), lengths]);
  return [Buffer.from(`${index}\n`), ...runs.map(({ bytes, start, end }) => bytes.subarray(start, end))];
}

export function unpack<Header>(bytes: Buffer): Bundle<Header> {
  let end = bytes.indexOf('\n') + 1;
  const [header, stamps, lengths]: [Header, string[], number[]] = JSON.parse(bytes.toString('utf8', 0, end));
  const facts = lengths.map((length, index) => {
    end += length;
    return Fact.stored({ bytes, start: end - length, end }, stamps[index] ?? '');
  });
  return { header, facts };
}

import { DocdriftError, messageOf } from '../errors.js';

const MBOX_SEPARATOR = /^From \S+ +\w{3} \w{3} +\d+ [\d:]+ .*\d{4}.*\n/m;
const ENCODED = /^Content-(?:Transfer-Encoding:\s*(?:quoted-printable|base64)|Type:\s*multipart|Type:[^\n]*flowed)/im;

/** The texts that may hold diffs: each mail's body and attachments, decoded. What is no mail comes back as it is. */
export async function unpackMail(text: string): Promise<(string | Buffer)[]> {
  const parts: (string | Buffer)[] = [];
  for (const message of text.split(MBOX_SEPARATOR)) {
    const headers = /^[\w-]+:/.test(message) ? (message.split('\n\n', 1)[0] ?? '') : '';
    if (!ENCODED.test(headers)) {
      parts.push(message);
      continue;
    }
    const { default: PostalMime } = await import('postal-mime');
    const mail = await PostalMime.parse(message).catch((error) => {
      throw new DocdriftError(`cannot read the mail: ${messageOf(error)}`);
    });
    parts.push((mail.text ?? '').replaceAll('\r\n', '\n'));
    for (const { content } of mail.attachments) {
      const bytes = typeof content === 'string' ? Buffer.from(content) : Buffer.from(new Uint8Array(content));
      if (!bytes.includes(0)) parts.push(bytes);
    }
  }
  return parts;
}

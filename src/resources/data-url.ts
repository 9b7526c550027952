import { LoadFailure } from './load-failure.js';
import type { Resource } from './resource.js';
import { withoutFragment } from './urls.js';

const PERCENT_SIGN = 0x25;

/** https://fetch.spec.whatwg.org/#data-url-processor */
export function readDataUrl(url: string): Resource {
  const comma = url.indexOf(',');
  if (comma < 0) throw new LoadFailure('resource-invalid', 'a data: URL needs a comma before its content');
  const header = url.slice('data:'.length, comma);
  const body = percentDecode(withoutFragment(url.slice(comma + 1)).replace(/[\t\n\r]/g, ''));
  const bytes = /; *base64\s*$/i.test(header) ? Buffer.from(body.toString('latin1'), 'base64') : body;
  return { url, bytes, ...parseContentType(header) };
}

/** https://url.spec.whatwg.org/#percent-decode */
function percentDecode(text: string): Buffer {
  const bytes = Buffer.from(text);
  if (!bytes.includes(PERCENT_SIGN)) return bytes;
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const digits = bytes[index] === PERCENT_SIGN ? String.fromCharCode(bytes[index + 1], bytes[index + 2]) : '';
    const isEscape = digits !== '' && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? parseInt(digits, 16) : bytes[index];
    if (isEscape) index += 2;
  }
  return bytes.subarray(0, length);
}

export function parseContentType(header: string): Pick<Resource, 'mimeType' | 'charset'> {
  return {
    mimeType: header.split(';', 1)[0].trim().toLowerCase() || null,
    charset: /;\s*charset="?([^";\s]+)/i.exec(header)?.[1] ?? null,
  };
}

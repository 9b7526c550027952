import { lookup } from 'node:dns';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Readable, type Transform } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { parseContentType } from './data-url.js';
import { LoadFailure, readAtMost, type SizeLimit } from './load-failure.js';
import { accessTo, isPublicAddress, type NetworkPolicy } from './network-policy.js';
import type { Resource } from './resource.js';
import { isHttp, parseUrl } from './urls.js';

const MAX_REDIRECTS = 10;
const REDIRECT_STATUSES: ReadonlySet<number | undefined> = new Set([301, 302, 303, 307, 308]);
const HEADERS = { 'user-agent': 'Mozilla/5.0 (compatible; Platen)', accept: '*/*', 'accept-encoding': 'gzip, br' };
const DECOMPRESSORS: ReadonlyMap<string | undefined, () => Transform> = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);

/** Gets a URL, with the policy applied to every redirect and to every address that is connected to. */
export async function fetchResource(
  start: URL,
  policy: NetworkPolicy,
  limit: SizeLimit,
  signal: AbortSignal,
): Promise<Resource> {
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const response = await request(url, policy, signal);
    try {
      const { location } = response.headers;
      if (location === undefined || !REDIRECT_STATUSES.has(response.statusCode)) {
        return await readResponse(url, response, limit);
      }
      const target = parseUrl(location, url.href);
      if (!target || !isHttp(target)) {
        throw new LoadFailure('resource-blocked', 'it redirects to a URL that is not http(s)');
      }
      url = target;
    } finally {
      response.destroy();
    }
  }
  throw new LoadFailure('resource-missing', `it redirects more than ${MAX_REDIRECTS} times`);
}

function request(url: URL, policy: NetworkPolicy, signal: AbortSignal): Promise<IncomingMessage> {
  const access = accessTo(url, policy);
  if (access === 'refused') throw blocked(url, `access to ${url.host} is off`);
  // Node does not look up a host that is already an address.
  const literal = url.hostname.replace(/^\[|\]$/g, '');
  if (access === 'public-only' && isIP(literal) && !isPublicAddress(literal)) throw notPublic(url);
  return new Promise((resolve, reject) => {
    // No agent: a pooled connection may have been opened under another render's policy.
    const options = {
      headers: HEADERS,
      signal,
      agent: false,
      lookup: access === 'allowed' ? lookup : publicLookup(url),
    };
    (url.protocol === 'https:' ? https : http).get(url, options, resolve).on('error', reject);
  });
}

/** Checks the very addresses that the socket will use, so that a second answer from the DNS cannot differ. */
function publicLookup(url: URL): LookupFunction {
  return (hostname, options, callback) => {
    lookup(hostname, { ...options, all: true }, (error, addresses) => {
      if (error) callback(error, []);
      else if (!addresses.every(({ address }) => isPublicAddress(address))) callback(notPublic(url), []);
      else if (options.all) callback(null, addresses);
      else callback(null, addresses[0].address, addresses[0].family);
    });
  };
}

async function readResponse(url: URL, response: IncomingMessage, limit: SizeLimit): Promise<Resource> {
  const { statusCode = 0, headers } = response;
  if (statusCode < 200 || statusCode > 299) {
    throw new LoadFailure('resource-missing', `the server answered with status ${statusCode}`);
  }
  const decompressor = DECOMPRESSORS.get(headers['content-encoding']?.toLowerCase())?.();
  // An error on either side reaches the reader through the decompressor.
  const body: Readable = decompressor ? pipeline(response, decompressor, () => {}) : response;
  return { url: url.href, bytes: await readAtMost(body, limit), ...parseContentType(headers['content-type'] ?? '') };
}

function notPublic(url: URL): LoadFailure {
  return blocked(url, `${url.hostname} is a loopback, private or link-local address`);
}

function blocked(url: URL, reason: string): LoadFailure {
  return new LoadFailure('resource-blocked', `${reason}; allow it with --allow-net=${url.host} (the allowNet option)`);
}

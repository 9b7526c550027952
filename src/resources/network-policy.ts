import { BlockList, isIP } from 'node:net';

/** Which hosts a render may reach. */
export interface NetworkPolicy {
  /** `true` for every public host, or a list of `host` and `host:port`. */
  readonly allowNet: boolean | readonly string[];
  /** The origin of an http(s) source. */
  readonly ownOrigin: string | null;
}

/** `public-only` depends on the address that the host turns out to have. */
export type HostAccess = 'allowed' | 'public-only' | 'refused';

export function accessTo(url: URL, { allowNet, ownOrigin }: NetworkPolicy): HostAccess {
  if (url.origin === ownOrigin) return 'allowed';
  if (typeof allowNet === 'boolean') return allowNet ? 'public-only' : 'refused';
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  return allowNet.includes(url.hostname) || allowNet.includes(`${url.hostname}:${port}`) ? 'allowed' : 'refused';
}

/** https://www.iana.org/assignments/iana-ipv4-special-registry/, with multicast and the reserved block. */
const SPECIAL_IPV4 = blockList('ipv4', [
  '0.0.0.0/8',
  '10.0.0.0/8',
  '100.64.0.0/10',
  '127.0.0.0/8',
  '169.254.0.0/16',
  '172.16.0.0/12',
  '192.0.0.0/24',
  '192.0.2.0/24',
  '192.88.99.0/24',
  '192.168.0.0/16',
  '198.18.0.0/15',
  '198.51.100.0/24',
  '203.0.113.0/24',
  '224.0.0.0/3',
]);
const GLOBAL_IPV6 = blockList('ipv6', ['2000::/3']);
/** Teredo and 6to4, which can wrap any IPv4 address, and the documentation blocks. */
const SPECIAL_IPV6 = blockList('ipv6', ['2001::/23', '2001:db8::/32', '2002::/16', '3fff::/20']);

/** Whether an IP address belongs to the public internet. Every IPv6 form that wraps an IPv4 address is refused. */
export function isPublicAddress(address: string): boolean {
  if (isIP(address) === 4) return !SPECIAL_IPV4.check(address, 'ipv4');
  return isIP(address) === 6 && GLOBAL_IPV6.check(address, 'ipv6') && !SPECIAL_IPV6.check(address, 'ipv6');
}

function blockList(family: 'ipv4' | 'ipv6', subnets: readonly string[]): BlockList {
  const list = new BlockList();
  for (const [address, prefix] of subnets.map((subnet) => subnet.split('/'))) {
    list.addSubnet(address, Number(prefix), family);
  }
  return list;
}

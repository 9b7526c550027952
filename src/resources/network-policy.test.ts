import { expect, test } from 'vitest';
import { accessTo, isPublicAddress } from './network-policy.js';

test.each([
  ...['0.0.0.0', '10.1.2.3', '100.64.0.1', '127.0.0.1', '127.255.0.1', '169.254.1.1', '172.16.0.1', '172.31.255.255'],
  ...['192.168.1.1', '198.18.0.1', '224.0.0.1', '255.255.255.255'],
  ...['::', '::1', 'fe80::1', 'fc00::1', 'fd12::1', 'ff02::1'],
  ...['::ffff:127.0.0.1', '::ffff:a00:1', '64:ff9b::a00:1', '2002:7f00:1::', '2001::1', 'not an address'],
])('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['11.0.0.1', '100.128.0.1', '172.15.255.255', '172.32.0.1', '2a00::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

test.each([
  ['https://a.test/', false, 'refused'],
  ['https://a.test/', true, 'public-only'],
  ['https://a.test:8443/', ['a.test'], 'allowed'],
  ['https://a.test/', ['a.test:443'], 'allowed'],
  ['http://a.test/', ['a.test:443'], 'refused'],
  ['https://b.a.test/', ['a.test'], 'refused'],
  ['https://a.test@b.test/', ['a.test'], 'refused'],
  ['http://[::1]:81/', ['[::1]:81'], 'allowed'],
  ['https://own.test/x', false, 'allowed'],
  ['https://own.test:444/x', false, 'refused'],
])('%s with allowNet %j is %s', (url, allowNet, access) => {
  expect(accessTo(new URL(url), { allowNet, ownOrigin: 'https://own.test' })).toBe(access);
});

import { BlockList, isIP } from 'node:net';

const LINK_LOCAL = new BlockList();
// BlockList applies an IPv4 rule to the same address mapped into IPv6.
LINK_LOCAL.addSubnet('169.254.0.0', 16);
LINK_LOCAL.addSubnet('fe80::', 10, 'ipv6');
// The same IPv4 range through NAT64, 6to4 and the old compatible form.
LINK_LOCAL.addSubnet('64:ff9b::a9fe:0', 112, 'ipv6');
LINK_LOCAL.addSubnet('2002:a9fe::', 32, 'ipv6');
LINK_LOCAL.addSubnet('::a9fe:0', 112, 'ipv6');
// Amazon's metadata service has this address too.
LINK_LOCAL.addAddress('fd00:ec2::254', 'ipv6');

/** Whether an address, from DNS or a parsed URL's `hostname`, is one where clouds hand out a machine's credentials. */
function isLinkLocal(address: string): boolean {
  const bare = address.replace(/^\[|\]$/g, '').replace(/%.*/, '');
  const family = isIP(bare);
  return family !== 0 && LINK_LOCAL.check(bare, family === 6 ? 'ipv6' : 'ipv4');
}

/** Why we would not connect to a URL whose host has these addresses. */
export function whyRefused(url: URL, addresses: readonly string[] = []): string | undefined {
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return 'only http and https are fetched';
  return [url.hostname, ...addresses].some(isLinkLocal) ? 'it leads to a link-local address' : undefined;
}

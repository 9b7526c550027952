import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** A web server on loopback that lasts for one test. */
export interface TestServer {
  /** `127.0.0.1:port`. */
  readonly host: string;
  readonly port: number;
  /** The paths that were asked for. */
  readonly requests: string[];
  url(path: string): URL;
}

export type Route = string | ((response: ServerResponse) => unknown);

export async function serve(routes: Readonly<Record<string, Route>>): Promise<TestServer> {
  const requests: string[] = [];
  const server = createServer(({ url = '' }, response) => {
    requests.push(url);
    const route = routes[url];
    if (typeof route === 'function') route(response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  // A server that listens on a port has an address with a port.
  const { port } = server.address() as AddressInfo;
  return { host: `127.0.0.1:${port}`, port, requests, url: (path) => new URL(`http://127.0.0.1:${port}${path}`) };
}

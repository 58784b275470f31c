import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export interface Site {
  /** Ends in a slash. */
  url: string;
  close(): void;
}

function sendNotFound(response: ServerResponse, folder: string): void {
  const page = join(folder, '404.html');
  response
    .writeHead(404, { 'content-type': 'text/html; charset=utf-8' })
    .end(existsSync(page) ? readFileSync(page) : 'Not found');
}

/** Serves a built site on the loopback address alone. Port 0 takes any free one. */
export async function serveSite(folder = 'dist', port = 0): Promise<Site> {
  if (!existsSync(folder)) throw new Error(`There is no built site in ${folder}. Run "npm run build" first.`);
  // `dev` looks for each file when it is asked for, so a rebuilt site needs no restart.
  const serveFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    const [, path = '', query = ''] = /^([^?]*)(.*)$/.exec(request.url ?? '') ?? [];
    // Pages link relatively, so each must be seen at an address that ends in a slash.
    const isPage = /^(?:\/[\w-]+)+$/.test(path) && existsSync(join(folder, path, 'index.html'));
    if (isPage) response.writeHead(301, { location: `${path}/${query}` }).end();
    else serveFile(request, response, () => sendNotFound(response, folder));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { errorCode, CommandError } from './exit';
import { STDERR, STDOUT, writeAll } from './streams';

const HOST = '127.0.0.1';
// A browser keeps saved work for each port apart, so the default port must stay the same from release to release.
const DEFAULT_PORT = 4747;
const ANY_PORT = 0;

const PAGE = path.join(path.dirname(fileURLToPath(import.meta.url)), '..', 'page');

/** Resolves once the server is listening. It then serves until the process is ended. */
export async function serve(port: number | undefined): Promise<void> {
  if (!existsSync(path.join(PAGE, 'index.html')))
    throw new CommandError('The page is not built. Run `npm run build` first.');
  // `dev` looks at the disk on each request, so a rebuilt page shows without a restart.
  const server = createServer(sirv(PAGE, { dev: true, etag: true }));

  if (!(await listen(server, port ?? DEFAULT_PORT))) {
    if (port !== undefined)
      throw new CommandError(`Port ${port} is taken by another program. Choose another with \`--port\`.`);
    writeAll(
      STDERR,
      `Port ${DEFAULT_PORT} is taken, so this uses another. Work saved at that port will not show here.\n`,
    );
    await listen(server, ANY_PORT);
  }
  const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
  writeAll(STDOUT, `Grace Playground is at ${address}\nPress Ctrl+C to stop.\n`);
}

/** Returns false if the port is taken. */
async function listen(server: Server, port: number): Promise<boolean> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return true;
  } catch (error) {
    if (errorCode(error) === 'EADDRINUSE') return false;
    throw new CommandError(
      `This computer does not let you serve on port ${port} (${errorCode(error)}). Try \`--port 8080\`.`,
    );
  }
}

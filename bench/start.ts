import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { median, type Figure } from './figures';

const ROUNDS = 21;

// With this variable set, Node reads a file of certificates as it starts. That doubles its own time, and so flatters the ratio.
const SETTINGS = [
  { note: '', env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } },
  ...(process.env.NODE_EXTRA_CA_CERTS ? [{ note: ', with NODE_EXTRA_CA_CERTS', env: process.env }] : []),
];

function timeNode(env: NodeJS.ProcessEnv, ...args: string[]): number {
  const start = performance.now();
  const output = execFileSync(process.execPath, args, { encoding: 'utf8', env });
  const ms = performance.now() - start;
  if (output !== 'hello\n') throw new Error(`node ${args.join(' ')} printed: ${output}`);
  return ms;
}

/** The built command on a one-line program, against Node on a one-line script. Each is timed from its start to its end. */
export async function* startUp(): AsyncGenerator<Figure> {
  const folder = mkdtempSync(path.join(tmpdir(), 'grace-start-'));
  try {
    const program = path.join(folder, 'hello.grace');
    const script = path.join(folder, 'hello.js');
    writeFileSync(program, 'print "hello"\n');
    writeFileSync(script, 'console.log("hello");\n');
    for (const { note, env } of SETTINGS) {
      const rounds = Array.from({ length: ROUNDS }, () => [
        timeNode(env, 'dist/cli/main.js', 'run', program),
        timeNode(env, script),
      ]);
      const [own, node] = [0, 1].map((side) => median(rounds.map((times) => times[side])));
      const detail = `${own.toFixed(0)} ms against ${node.toFixed(0)} ms${note}`;
      yield { measure: '`run` on one line, against Node’s own start', value: own / node, unit: '×', target: 3, detail };
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

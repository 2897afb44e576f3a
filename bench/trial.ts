// One timed run of one program, in a thread of its own so that no earlier run has trained the JIT compiler.
import { parentPort, workerData } from 'node:worker_threads';

export interface Trial {
  readonly file: string;
  readonly text: string;
}

export interface Outcome {
  readonly ms: number;
  readonly output: string;
}

type Runner = (text: string) => string | Promise<string>;

async function loadInterpreter(file: string): Promise<Runner> {
  const { compileText, load, runToEnd } = await import('./hosted');
  await load(file);
  return async (text) => runToEnd(await compileText(text, file)).output;
}

function runJavaScript(text: string): string {
  let output = '';
  new Function('console', text)({ log: (line: string) => (output += `${line}\n`) });
  return output;
}

const { file, text } = workerData as Trial;
const runner = file.endsWith('.js') ? runJavaScript : await loadInterpreter(file);
const start = performance.now();
const output = await runner(text);
parentPort?.postMessage({ ms: performance.now() - start, output } satisfies Outcome);

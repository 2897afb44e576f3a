// One timed run of one program, in a thread of its own so that no earlier run has trained the JIT compiler.
import { parentPort, workerData } from 'node:worker_threads';

export interface Trial {
  readonly language: 'grace' | 'js';
  readonly text: string;
}

export interface Outcome {
  readonly ms: number;
  readonly output: string;
}

type Runner = (text: string) => string | Promise<string>;

async function loadGrace(): Promise<Runner> {
  const { compileText, runToEnd } = await import('./hosted');
  const runGrace: Runner = async (text) => runToEnd(await compileText(text)).output;
  // This loads the language and its standard dialect, as Node has loaded its own library before the twin starts.
  await runGrace('print 1');
  return runGrace;
}

function runJavaScript(text: string): string {
  let output = '';
  new Function('console', text)({ log: (line: string) => (output += `${line}\n`) });
  return output;
}

const { language, text } = workerData as Trial;
const runner = language === 'grace' ? await loadGrace() : runJavaScript;
const start = performance.now();
const output = await runner(text);
parentPort?.postMessage({ ms: performance.now() - start, output } satisfies Outcome);

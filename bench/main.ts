// `npm run bench -- [PART or PROGRAM]...`. The method is in docs/performance.md.
import os from 'node:os';
import { isMet, showFigure, type Figure } from './figures';
import { graphics } from './graphics';
import { grading } from './grading';
import { diagram, firstDownload, firstOutput, keystroke, prompt, steps, stopping } from './page';
import { scaling } from './scaling';
import { inNewThread, longPrograms, PROGRAMS, speed } from './speed';
import { startUp } from './start';
import { memory } from './stepping';
import { inWorker } from './worker';

const words = process.argv.slice(2);
const programsNamed = words.filter((word) => PROGRAMS.includes(word));
const programs = programsNamed.length > 0 ? programsNamed : PROGRAMS;

const PARTS = new Map<string, () => AsyncGenerator<Figure>>([
  ['speed', () => speed(inNewThread, programs)],
  ['worker', () => inWorker(programs)],
  ['scaling', scaling],
  ['start', startUp],
  ['size', longPrograms],
  ['run', firstOutput],
  ['stop', stopping],
  ['typing', keystroke],
  ['download', firstDownload],
  ['steps', steps],
  ['diagram', diagram],
  ['prompt', prompt],
  ['memory', memory],
  ['graphics', graphics],
  ['grading', grading],
]);

const partsNamed = words.filter((word) => !programsNamed.includes(word));
const chosen = words.length === 0 ? [...PARTS.keys()] : partsNamed.length > 0 ? partsNamed : ['speed'];
const parts = chosen.map((name) => {
  const part = PARTS.get(name);
  if (part) return { name, part };
  console.error(`There is no part \`${name}\`. Choose from: ${[...PARTS.keys(), ...PROGRAMS].join(', ')}.`);
  return process.exit(2);
});

const cores = os.availableParallelism();
console.log(`Node ${process.versions.node}, ${cores} × ${os.cpus()[0]?.model}, load ${os.loadavg()[0].toFixed(1)}`);
for (const { name, part } of parts) {
  console.log(name);
  const start = performance.now();
  for await (const figure of part()) {
    console.log(showFigure(figure));
    if (!isMet(figure)) process.exitCode = 1;
  }
  console.log(`  (${((performance.now() - start) / 1000).toFixed(0)} s)`);
}

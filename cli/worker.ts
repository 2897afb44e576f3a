// The thread in which programs are read and run.
import { workerData } from 'node:worker_threads';
import { perform } from './commands';
import { Output } from './output';
import type { Job } from './supervise';

const { command, outputMemory, maxResidentBytes } = workerData as Job;
const output = new Output(outputMemory);
void perform(command, output, maxResidentBytes).then((status) => {
  output.flush();
  process.exit(status);
});

// Analysing, running and stepping each get a worker, but share this one script so that it is downloaded only once.
import { expose, proxy } from 'comlink';
import { timelineService } from '../features/timeline/timeline-service';
import { analysisService } from './analysis-service';
import { runService } from './run-service';

const services = {
  analysis: proxy(analysisService),
  runner: proxy(runService),
  timeline: proxy(timelineService),
  loadChecks: async () => proxy((await import('../features/exercise/check-service')).checkService),
};

export type Services = typeof services;

expose(services);

// Analysing, running and stepping each get a worker, but share this one script so that it is downloaded only once.
import { expose } from 'comlink';
import { timelineService } from '../features/timeline/timeline-service';
import { analysisService } from './analysis-service';
import { runService } from './run-service';

const services = { analysis: analysisService, runner: runService, timeline: timelineService };

export type Services = typeof services;

expose(services);

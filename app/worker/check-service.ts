import {
  constructsOf,
  pointingFor,
  prepareCheck,
  rerunOf,
  runCheck,
  sampleTests,
  weaknessesIn,
  weaknessOf,
} from '../../coursework';

/** The worker's side of exercises. */
export const checkService = {
  constructsOf,
  pointingFor,
  prepareCheck,
  rerunOf,
  runCheck,
  sampleTests,
  weaknessesIn,
  weaknessOf,
};

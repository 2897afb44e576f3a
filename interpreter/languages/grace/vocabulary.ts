import { argumentOfSetting, nameOfSetting } from '../../source/pragmas';
import { readLevels } from '../../source/precedence-table';
import type { Vocabulary } from '../language';
import { ARGUMENTS } from './syntax/precedence';

const ARITHMETIC = ['+', '*', '-', '/'];

function operatorsUnder(settings: readonly string[]): string[] {
  const table = settings.find((setting) => nameOfSetting(setting) === 'operators');
  if (!table) return settings.includes('juxtaposition') ? [...ARITHMETIC, '<', '++', '&&'] : ARITHMETIC;
  const listed = readLevels(argumentOfSetting(table))
    .flatMap(({ operators }) => operators.split(' '))
    .filter((word) => word && word !== ARGUMENTS);
  // One operator that does not group could make no question.
  return listed.length > 1 ? listed : [...listed, '-'];
}

function requestsUnder(settings: readonly string[]): string[] {
  if (settings.includes('juxtaposition')) return ['abs _', 'xs.at _'];
  if (settings.includes('colons')) return ['abs: _', 'xs.at: _'];
  if (settings.includes('bracketArguments')) return ['abs [_]', 'xs.at [_]'];
  return ['abs 2', 'xs.at 1'];
}

export const vocabulary = (settings: readonly string[]): Vocabulary => ({
  operators: operatorsUnder(settings),
  terms: ['-_', 'xs.size', ...requestsUnder(settings)],
  start: '',
});

import { charactersOf, noteConcatenation } from '../../../engine/characters';
import { join } from './size-limit';

export { charactersBefore, charactersOf, sliceCharacters } from '../../../engine/characters';

export const sizeOf = (text: string): number => charactersOf(text).length;

export const concatenate = (left: string, right: string): string => noteConcatenation(left, right, join(left, right));

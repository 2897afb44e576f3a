import { realpathSync, writeFileSync, existsSync } from 'node:fs';
import path from 'node:path';
import { drawingsOf, mediaAddress, svgOf, type Picture } from '../interpreter';
import { errorCode, Refusal } from './exit';
import type { ProgramOnDisk } from './files';

export function savePicture(picture: Picture, file: string, { readFile, folder, project }: ProgramOnDisk): void {
  const drawings = drawingsOf(picture);
  if (drawings.length === 0) throw new Refusal(`This program showed no canvas, so \`${file}\` was not written.`);
  if (existsSync(file) && realpathSync(file) === realpathSync(path.join(folder, project.main)))
    throw new Refusal('`--svg` names the program itself, so the picture was not written.');
  const svg = svgOf(drawings, (name) => mediaAddress(name, readFile(name)));
  try {
    writeFileSync(file, svg);
  } catch (error) {
    const reason = errorCode(error) === 'ENOENT' ? 'its folder does not exist' : errorCode(error);
    throw new Refusal(`The picture could not be written to \`${file}\` (${reason}).`);
  }
}

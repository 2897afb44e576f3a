import { withExercises } from '../features/exercise/with-exercises';
import { addChosenFiles } from '../features/files/file-actions';
import { importZips } from '../features/projects/transfer';

const isZip = ({ name }: File): boolean => /\.zip$/i.test(name);

const isCoursework = ({ name }: File): boolean => /\.(exercise|handin)$/i.test(name);

/** Gives each chosen or dropped file to the feature that opens its kind. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const coursework = files.filter(isCoursework);
  const zips = files.filter(isZip);
  // Plain files come first, because the other kinds replace the open project.
  await addChosenFiles(files.filter((file) => !isZip(file) && !isCoursework(file)));
  if (coursework.length > 0) void withExercises((exercises) => exercises.openFiles(coursework));
  if (zips.length > 0) void importZips(zips);
}

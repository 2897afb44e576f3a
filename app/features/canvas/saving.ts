import { drawingsOf, svgOf, type MediaFinder, type Picture } from '../../../interpreter';
import { notify } from '../../stores/notice-store';
import { download } from '../../components/files/download';

// Twice the size stays sharp on a slide.
const PNG_SCALE = 2;

export const saveSvg = (picture: Picture, findMedia: MediaFinder): void =>
  download('drawing.svg', svgOf(drawingsOf(picture), findMedia));

/** Made from the SVG, so that it is whole and full size, however much the pane has shown. */
export async function savePng(picture: Picture, findMedia: MediaFinder): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(drawingsOf(picture), findMedia))}`;
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    download('drawing.png', await canvas.convertToBlob());
  } catch {
    notify({ topic: 'drawing', text: 'The browser could not make a PNG of this drawing. Save it as SVG instead.' });
  }
}

import { ImageDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { notify } from '../../stores/notice-store';
import { download } from '../files';
import { Menu, MenuItem } from '../menu';
import { svgOf, type SlidePicture } from './slide-picture';

interface SaveMenuProps {
  /** What is saved, in a word: "tree". */
  readonly subject: string;
  /** Without its extension. */
  readonly fileName: string;
  picture(): SlidePicture;
}

export function SaveMenu({ subject, fileName, picture }: SaveMenuProps): ReactNode {
  async function savePng(): Promise<void> {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(svgOf(picture()))}`;
    try {
      await image.decode();
      const canvas = new OffscreenCanvas(image.width, image.height);
      canvas.getContext('2d')?.drawImage(image, 0, 0);
      download(`${fileName}.png`, await canvas.convertToBlob());
    } catch {
      notify({ topic: 'picture', text: `This browser could not make the PNG. Save the ${subject} as SVG instead.` });
    }
  }

  const saveSvg = (): void => download(`${fileName}.svg`, svgOf(picture()));
  const label = `Save the ${subject} as a picture`;
  return (
    <Menu
      label={label}
      trigger={{ small: true, icon: ImageDown, className: 'button-icon', 'aria-label': label, title: label }}
    >
      <MenuItem label="Save as SVG" detail="Sharp at any size" onChoose={saveSvg} />
      <MenuItem label="Save as PNG" detail="Opens in any slide program" onChoose={() => void savePng()} />
    </Menu>
  );
}

import { ImageDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Menu, MenuItem } from '../menu';
import { savePng, saveSvg, type TreePicture } from './tree-picture';

const LABEL = 'Save the tree as a picture';

export function SaveMenu({ picture }: { picture(): TreePicture }): ReactNode {
  return (
    <Menu
      label={LABEL}
      trigger={{ small: true, icon: ImageDown, className: 'button-icon', 'aria-label': LABEL, title: LABEL }}
    >
      <MenuItem label="Save as SVG" detail="Sharp at any size" onChoose={() => saveSvg(picture())} />
      <MenuItem label="Save as PNG" detail="Opens in any slide program" onChoose={() => void savePng(picture())} />
    </Menu>
  );
}

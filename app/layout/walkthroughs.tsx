import { lazy } from 'react';
import type { DiagramBox } from '../../interpreter';
import type { SlidePicture } from '../components/drawing/slide-picture';
import { layOutDiagram } from '../features/diagram/diagram-layout';
import { pictureOf } from '../features/diagram/diagram-picture';
import { showWalkthroughsIn } from '../features/walkthrough/opening';

const WalkthroughPane = lazy(async () => ({
  default: (await import('../features/walkthrough/walkthrough-pane')).WalkthroughPane,
}));

const SLIDE_ROOM = { width: 560, height: 480, leastScale: 0.7, showsAllScopes: true };

const drawDiagram = (boxes: readonly DiagramBox[]): SlidePicture => pictureOf(layOutDiagram(boxes, SLIDE_ROOM));

/** Shows the notes of any project that has some. Their slides borrow the object diagram. */
export const openWalkthroughs = (): void => showWalkthroughsIn(<WalkthroughPane drawDiagram={drawDiagram} />);

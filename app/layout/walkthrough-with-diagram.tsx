import type { ReactNode } from 'react';
import type { DiagramBox } from '../../interpreter';
import type { SlidePicture } from '../components/drawing/slide-picture';
import { layOutDiagram } from '../features/diagram/diagram-layout';
import { pictureOf } from '../features/diagram/diagram-picture';
import { WalkthroughPane } from '../features/walkthrough/walkthrough-pane';

const SLIDE_ROOM = { width: 560, height: 480, leastScale: 0.7, showsAllScopes: true };

const drawDiagram = (boxes: readonly DiagramBox[]): SlidePicture => pictureOf(layOutDiagram(boxes, SLIDE_ROOM));

/** A walkthrough's slides borrow the object diagram. */
export const WalkthroughWithDiagram = (): ReactNode => <WalkthroughPane drawDiagram={drawDiagram} />;

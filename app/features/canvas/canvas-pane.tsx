import { FastForward, ImageDown } from 'lucide-react';
import { useCallback, useMemo, useState, useSyncExternalStore, type ReactNode } from 'react';
import {
  drawingsOf,
  mediaAddress,
  readerOf,
  SCREEN,
  svgOf,
  type Item,
  type MediaFinder,
  type Picture,
} from '../../../interpreter';
import { Button } from '../../components/button';
import { download } from '../../components/files';
import { Menu, MenuItem } from '../../components/menu';
import { Empty, Pane } from '../../components/pane';
import { Prose } from '../../components/prose';
import { notify } from '../../stores/notice-store';
import { useDrawing } from '../../stores/run/drawing-store';
import { useRun } from '../../stores/run/run-store';
import { Scene } from '../../stores/run/scene';
import { useStepping } from '../../stores/stepping-store';
import { Component } from './component';
import { ViewContext, type View } from './view';
import './canvas.css';

// Twice the size stays sharp on a slide.
const PNG_SCALE = 2;

const saveSvg = (picture: Picture, findMedia: MediaFinder): void =>
  download('drawing.svg', svgOf(drawingsOf(picture), findMedia));

/** Made from the SVG, so that it is whole and full size, however much the pane has shown. */
async function savePng(picture: Picture, findMedia: MediaFinder): Promise<void> {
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

const SAVE = 'Save the drawing';
const BLANK = new Scene();

function emptiness(top: readonly Item[], mode: View['mode']): string | undefined {
  const windows = top.filter(({ kind }) => kind === 'window');
  if (windows.some(({ hidden }) => !hidden)) return undefined;
  if (windows.length === 0) return mode === 'ended' ? 'No window is open.' : 'Nothing has been drawn yet.';
  return 'The window has been made, but appears only once `startGraphics` or `startApplication` is requested.';
}

export function CanvasPane(): ReactNode {
  const live = useDrawing((state) => state.scene);
  const moment = useStepping((state) => state.moment);
  const project = useRun(({ run }) => run?.project);
  const running = useRun(({ run }) => run?.state.kind === 'running');
  const [busy, setBusy] = useState(false);

  // Stepping shows a window from when it is made, so that the picture can be watched as it is built.
  const stepped = useMemo(
    () =>
      moment &&
      Scene.of((moment.picture ?? []).map((item) => (item.kind === 'window' ? { ...item, hidden: false } : item))),
    [moment],
  );
  const scene = stepped ?? live ?? BLANK;
  useSyncExternalStore(scene.subscribe, () => scene.layout);
  const findMedia: MediaFinder = useCallback(
    (file) => project && mediaAddress(file, readerOf(project)(file)),
    [project],
  );
  const mode = stepped ? 'stepping' : running ? 'running' : 'ended';
  const top = scene.childrenOf(SCREEN);
  const empty = emptiness(top, mode);
  const hasCanvas = !empty && scene.hasCanvas;

  const tools = (
    <>
      {stepped && <span className="stage-hint">Click a shape to see what drew it</span>}
      {busy && !stepped && !empty && (
        <Button small icon={FastForward} onClick={() => scene.skipToEnd()}>
          Skip to the end
        </Button>
      )}
      <Menu
        label={SAVE}
        trigger={{
          small: true,
          icon: ImageDown,
          className: 'button-icon',
          'aria-label': SAVE,
          title: SAVE,
          disabled: !hasCanvas,
        }}
      >
        <MenuItem label="Save as PNG" onChoose={() => void savePng(scene.picture, findMedia)} />
        <MenuItem label="Save as SVG" onChoose={() => saveSvg(scene.picture, findMedia)} />
      </Menu>
    </>
  );
  return (
    <Pane name="Canvas" tools={tools}>
      <ViewContext value={{ scene, mode, findMedia, setBusy }}>
        <div className="stage" aria-busy={busy}>
          {empty && (
            <Empty>
              <Prose text={empty} />
            </Empty>
          )}
          {top.map((item) => (
            <Component key={item.id} item={item} />
          ))}
        </div>
      </ViewContext>
    </Pane>
  );
}

import type { Item, MediaFinder } from '../../../interpreter';
import type { Scene } from '../../stores/run/scene';
import { paint, paintPaper, type ImageFinder } from './paint';

// A frame that comes later than this, in a hidden tab for one, does not make the pen jump.
const LONGEST_FRAME_MS = 100;

// A large drawing is painted over several frames, so that the page stays responsive.
const FIGURES_PER_FRAME = 10_000;

export interface Pen {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
}

/** Called after each frame. `busy` means that strokes are still to come. */
type Observer = (pen: Pen | undefined, busy: boolean) => void;

/** Keeps one canvas element showing its figures, and draws those that take time a little in each frame. */
export class Painter {
  private readonly images = new Map<string, HTMLImageElement>();
  private frame: number | undefined;
  private lastFrameAt: number | undefined;
  /** How many figures are on the element, and the sum of their durations. */
  private painted = { count: 0, duration: 0, rewrites: -1 };
  /** A stroke that grows is painted over itself in each frame, which roughens its edges. */
  private rough = false;
  private view: { scene: Scene; canvas: Item } | undefined;

  constructor(
    private readonly element: HTMLCanvasElement,
    private readonly findMedia: MediaFinder,
    private readonly observer: Observer,
  ) {}

  show(scene: Scene, canvas: Item): void {
    this.view = { scene, canvas };
    this.repaint();
  }

  readonly repaint = (): void => {
    this.painted.rewrites = -1;
    this.refresh();
  };

  readonly refresh = (): void => {
    this.frame ??= requestAnimationFrame((now) => this.draw(now));
  };

  stop(): void {
    if (this.frame !== undefined) cancelAnimationFrame(this.frame);
  }

  readonly findImage: ImageFinder = (file) => {
    if (!this.images.has(file)) {
      const image = Object.assign(new Image(), { onload: this.repaint });
      const address = this.findMedia(file);
      if (address) image.src = address;
      this.images.set(file, image);
    }
    const image = this.images.get(file);
    return image?.complete && image.naturalWidth > 0 ? image : undefined;
  };

  private draw(now: number): void {
    this.frame = undefined;
    const context = this.element.getContext('2d', { alpha: false });
    if (!this.view || !context) return;
    const { scene, canvas } = this.view;
    if (this.painted.rewrites !== scene.rewritesOf(canvas.id)) this.wipe(context, scene, canvas);
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) scene.played = Infinity;
    scene.played += Math.min(LONGEST_FRAME_MS, now - (this.lastFrameAt ?? now));

    const figures = scene.childrenOf(canvas.id);
    const { painted } = this;
    const first = painted.count;
    const last = Math.min(figures.length, first + FIGURES_PER_FRAME);
    while (painted.count < last && painted.duration + (figures[painted.count].duration ?? 0) <= scene.played)
      painted.duration += figures[painted.count++].duration ?? 0;
    paint(context, figures.slice(first, painted.count), this.findImage);
    this.element.dataset.painted = String(painted.count);

    const next = figures.at(painted.count);
    const pen = next?.duration
      ? this.drawPart(context, next, (scene.played - painted.duration) / next.duration)
      : undefined;
    const marker = scene.markerOn(canvas.id);
    this.observer(pen ?? (marker && { ...marker, angle: marker.angle ?? 0 }), next !== undefined);
    this.lastFrameAt = next && now;
    if (next) this.refresh();
    else if (this.rough && figures.length <= FIGURES_PER_FRAME) this.repaint();
  }

  private drawPart(context: CanvasRenderingContext2D, line: Item, share: number): Pen {
    const [width, height] = [line.width, line.height].map((extent) => extent * Math.min(1, share));
    this.rough = true;
    paint(context, [{ ...line, width, height }], this.findImage);
    return { x: line.x + width, y: line.y + height, angle: line.angle ?? 0 };
  }

  /** The element gets one pixel for each of the screen's, at whatever size it is shown. */
  private wipe(context: CanvasRenderingContext2D, scene: Scene, canvas: Item): void {
    const { element } = this;
    const scale = ((element.clientWidth || canvas.width) / canvas.width) * devicePixelRatio;
    const [width, height] = [canvas.width, canvas.height].map((side) => Math.max(1, Math.round(side * scale)));
    if (element.width !== width || element.height !== height) Object.assign(element, { width, height });
    context.setTransform(width / canvas.width, 0, 0, height / canvas.height, 0, 0);
    paintPaper(context, canvas);
    this.rough = false;
    this.painted = { count: 0, duration: 0, rewrites: scene.rewritesOf(canvas.id) };
  }
}

import { useCallback, useState, type RefCallback } from 'react';
import type { Size } from './camera';

const NORMAL_ROOT_SIZE = 16;

export const pixelsPerUnit = (): number =>
  parseFloat(getComputedStyle(document.documentElement).fontSize) / NORMAL_ROOT_SIZE;

/** Measures an element in drawing units, which grow with the text size. A hidden element keeps its last size. */
export function useFrame(): [Size | undefined, RefCallback<HTMLElement>] {
  const [frame, setFrame] = useState<Size>();
  const watch = useCallback((element: HTMLElement) => {
    const measure = (): void => {
      const unit = pixelsPerUnit();
      const { width, height } = element.getBoundingClientRect();
      if (width > 0 && height > 0) setFrame({ width: width / unit, height: height / unit });
    };
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [frame, watch];
}

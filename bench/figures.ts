/** One line of the benchmark's report. */
export interface Figure {
  readonly measure: string;
  readonly value: number;
  readonly unit: '×' | 'ms' | 's' | 'kB' | 'MB';
  /** The most that the value may be. A figure without one is only reported. */
  readonly target?: number;
  readonly detail?: string;
}

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export const count = (value: number): string => value.toLocaleString('en');

export function timing(measure: string, samples: readonly number[], target: number): Figure {
  const detail = `median of ${samples.length}, slowest ${Math.max(...samples).toFixed(1)} ms`;
  return { measure, value: median(samples), unit: 'ms', target, detail };
}

export const isMet = ({ value, target = Infinity }: Figure): boolean => value <= target;

export function showFigure(figure: Figure): string {
  const { measure, value, unit, target, detail = '' } = figure;
  const amount = (text: string): string => `${text.padStart(7)} ${unit.padEnd(2)}`;
  const verdict = isMet(figure) ? 'met   ' : 'MISSED';
  const against = target === undefined ? '' : `  target${amount(count(target))}  ${verdict}`;
  return `  ${measure.padEnd(46)}${amount(value.toFixed(unit === '×' ? 2 : 1))}${against}  ${detail}`.trimEnd();
}

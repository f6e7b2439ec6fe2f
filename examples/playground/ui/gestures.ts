import type { Point } from '../render/camera.js';
import { ARROWS } from './keys.js';

export interface Gestures {
  drag(by: Point): void;
  zoom(factor: number, about?: Point): void;
  point(at: Point): void;
  reset(): void;
}

/** Turns mouse, touch and keys on an element into dragging, zooming and pointing. */
export function onGestures(element: HTMLElement, gestures: Gestures): void {
  const pointers = new Map<number, Point>();
  const pointOf = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [clientX - left - width / 2, clientY - top - height / 2];
  };

  element.addEventListener('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    gestures.point(pointOf(event));
  });
  element.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId));
  element.addEventListener('pointermove', (event) => {
    const [from, to] = [pointers.get(event.pointerId), pointOf(event)];
    if (!from) return gestures.point(to);
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((point) => point !== to);
    const spread = ([x, y]: Point) => (other ? Math.hypot(x - other[0], y - other[1]) || 1 : 1);
    if (other) gestures.zoom(spread(to) / spread(from), other);
    else gestures.drag([to[0] - from[0], to[1] - from[1]]);
  });
  element.addEventListener(
    'wheel',
    (event) => {
      event.preventDefault();
      gestures.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), pointOf(event));
    },
    { passive: false },
  );
  element.addEventListener('dblclick', gestures.reset);
  element.addEventListener('keydown', (event) => {
    const step = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (step) gestures.drag([-24 * step[0], -24 * step[1]]);
    else if ('+=-'.includes(event.key)) gestures.zoom(event.key === '-' ? 0.8 : 1.25);
    else if (event.key === '0') gestures.reset();
    else return;
    event.preventDefault();
    gestures.point([0, 0]);
  });
}

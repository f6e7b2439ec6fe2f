/** Strokes on a grid of 20 × 20. */
const PATHS = {
  undo: 'M7.5 4 3.5 8l4 4M3.5 8H12a4.25 4.25 0 0 1 0 8.5H8',
  redo: 'M12.5 4l4 4-4 4M16.5 8H8a4.25 4.25 0 0 0 0 8.5h4',
  dice: 'M6 3h8a3 3 0 0 1 3 3v8a3 3 0 0 1-3 3H6a3 3 0 0 1-3-3V6a3 3 0 0 1 3-3ZM6.7 7.1a.4.4 0 1 0 0-.1ZM12.5 7.1a.4.4 0 1 0 0-.1ZM6.7 13a.4.4 0 1 0 0-.1ZM12.5 13a.4.4 0 1 0 0-.1Z',
  open: 'M3 14.5v-9A1.5 1.5 0 0 1 4.5 4H8l2 2.2h5.5A1.5 1.5 0 0 1 17 7.7v6.8a1.5 1.5 0 0 1-1.5 1.5h-11A1.5 1.5 0 0 1 3 14.5Z',
  link: 'M8.5 11.5a3.2 3.2 0 0 0 4.5 0l3-3A3.2 3.2 0 0 0 11.5 4l-1 1M11.5 8.5a3.2 3.2 0 0 0-4.5 0l-3 3A3.2 3.2 0 0 0 8.5 16l1-1',
  code: 'M6.5 6l-4 4 4 4M13.5 6l4 4-4 4M11 4.5l-2 11',
  download: 'M10 3v9.5M6 9l4 4 4-4M4 16.5h12',
  add: 'M10 4.5v11M4.5 10h11',
  wrap: 'M7 3.5H4.5v13H7M13 3.5h2.5v13H13M8.5 8.5h3v3h-3Z',
  replace: 'M4 7h12l-3-3M16 13H4l3 3',
  remove: 'M4 6h12M8 6V4h4v2M5.5 6l.7 10h7.6l.7-10',
  close: 'M5.5 5.5l9 9M14.5 5.5l-9 9',
  reset: 'M4.5 10a5.5 5.5 0 1 0 1.9-4.2L4.5 7.5M4.5 4v3.5H8',
  chevron: 'M8 6l4 4-4 4',
  play: 'M6.5 4.5v11l9-5.5Z',
  pause: 'M7 4.5v11M13 4.5v11',
  fit: 'M3.5 7.5v-4h4M12.5 3.5h4v4M16.5 12.5v4h-4M7.5 16.5h-4v-4',
  eye: 'M2.5 10s2.7-5 7.5-5 7.5 5 7.5 5-2.7 5-7.5 5-7.5-5-7.5-5ZM8 10a2 2 0 1 0 4 0 2 2 0 0 0-4 0',
  axes: 'M4 7h5M13 7h3M4 13h2M10 13h6M11 5v4M8 11v4',
  copy: 'M7.5 7.5h9v9h-9ZM12.5 4.5v-1h-9v9h1',
  paste: 'M7 4.5H4.5v12h11v-12H13M7 3h6v3H7Z',
  pin: 'M7 3.5h6M8 3.5V9l-2.5 3h9L12 9V3.5M10 12v5',
  edit: 'M4 16l.8-3.4 8.4-8.4 2.6 2.6-8.4 8.4ZM11.5 6l2.5 2.5',
  save: 'M4 4h9.5L16 6.5V16H4ZM7 4v3.5h5V4M7 16v-4.5h6V16',
  ground: 'M2.5 7h15M7.5 7l-5 9M12.5 7l5 9M10 7v9M4.5 11.5h11',
  tile: 'M4 4h12v12H4Z',
  repeat: 'M3.5 3.5h13v13h-13ZM7.8 3.5v13M12.2 3.5v13M3.5 7.8h13M3.5 12.2h13',
  shifted: 'M4 4h12v12H4ZM10 2v16M2 10h16',
  plane: 'M10 5.5l8 4.5-8 4.5L2 10Z',
  sphere: 'M3 10a7 7 0 1 0 14 0 7 7 0 0 0-14 0M6.2 9A4 4 0 0 1 9 6.2',
  torus: 'M2 10a8 5.5 0 1 0 16 0 8 5.5 0 0 0-16 0M6.5 9a4.5 4.5 0 0 0 7 0M7.5 10a3.5 3.5 0 0 1 5 0',
};

export type IconName = keyof typeof PATHS;

export function icon(name: IconName): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  path.setAttribute('d', PATHS[name]);
  svg.setAttribute('viewBox', '0 0 20 20');
  svg.setAttribute('class', 'icon');
  svg.setAttribute('aria-hidden', 'true');
  svg.append(path);
  return svg;
}

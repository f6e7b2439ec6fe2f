type Child = Node | string | false | null | undefined;

type Listeners = {
  [Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void;
};

type Attributes = Listeners | Readonly<Record<string, string | number | boolean | undefined>>;

/** Makes an element. Strings always become text, never markup, so a recipe cannot put any into the page. */
export function el<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name.slice(2), value as EventListener);
    else if (value !== undefined && value !== false)
      element.setAttribute(name, value === true ? '' : String(value));
  }
  fill(element, ...children);
  return element;
}

/** Replaces an element's children. */
export function fill(element: Element, ...children: Child[]): void {
  element.replaceChildren(...children.filter((child): child is Node | string => !!child));
}

/** Shows a text in an element, or hides the element if there is none. */
export function say(element: HTMLElement, text?: string | false): void {
  element.hidden = !text;
  if (element.textContent !== (text || '')) element.textContent = text || '';
}

let ids = 0;

export function uniqueId(): string {
  return `id${++ids}`;
}

/** Tells the user, at a box, why its text was not taken. */
export function refuse(box: HTMLInputElement, cause: string): void {
  box.setCustomValidity(cause);
  box.reportValidity();
  box.addEventListener('input', () => box.setCustomValidity(''), { once: true });
}

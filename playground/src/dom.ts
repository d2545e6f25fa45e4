export function byId<E extends HTMLElement = HTMLElement>(id: string): E {
  return document.getElementById(id) as E;
}

/** Strings become text nodes, so no value is ever read as HTML. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

export function onSubmit(form: HTMLElement, action: () => void): void {
  form.onsubmit = (event) => {
    event.preventDefault();
    action();
  };
}

/** Shows a lesson's prose, with what is between backticks as code. */
export function showProse(id: string, prose: string): void {
  const parts = prose.split('`').map((part, i) => (i % 2 === 0 ? part : element('code', 'term', part)));
  byId(id).replaceChildren(...parts);
}

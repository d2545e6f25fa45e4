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

/** A lesson's or an exercise's prose, with what is between backticks as code. */
export function prose(text: string): (Node | string)[] {
  return text.split('`').map((part, i) => (i % 2 === 0 ? part : element('code', 'term', part)));
}

export function showProse(id: string, text: string): void {
  byId(id).replaceChildren(...prose(text));
}

const COLUMNS = 4;
const MOST_LINES_IN_A_COLUMN = 6;
const LONGEST_SHORT_LINE = 8;

/** Many short lines go in columns, so that they fit under a diagram. Only the first `count` have been printed yet. */
export function showOutput(pane: HTMLElement, lines: readonly string[], count: number = lines.length): void {
  pane.textContent = lines.slice(0, count).join('\n');
  const areShort = lines.every((line) => line.length <= LONGEST_SHORT_LINE);
  pane.style.setProperty('--rows', `${Math.ceil(lines.length / COLUMNS)}`);
  pane.classList.toggle('in-columns', areShort && lines.length > MOST_LINES_IN_A_COLUMN);
}

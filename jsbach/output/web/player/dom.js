/**
 * The element with that id, which must be of that type.
 * @template {Element} Type
 * @param {string} id
 * @param {new () => Type} type
 */
export function byId(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) throw new Error(`the page has no ${type.name} #${id}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/** @param {Element} button */
export function isPressed(button) {
  return button.getAttribute("aria-pressed") === "true";
}

/** @param {Element} button @param {boolean} pressed */
export function setPressed(button, pressed) {
  button.setAttribute("aria-pressed", String(pressed));
}

/**
 * Fills a menu, and hides its label if that leaves nothing to choose.
 * @param {HTMLSelectElement} menu
 * @param {string[]} names
 * @param {number} chosen
 */
export function offer(menu, names, chosen) {
  menu.replaceChildren(...names.map((name) => new Option(name)));
  menu.selectedIndex = chosen >= 0 && chosen < names.length ? chosen : 0;
  menu.closest("label")?.toggleAttribute("hidden", names.length < 2);
}

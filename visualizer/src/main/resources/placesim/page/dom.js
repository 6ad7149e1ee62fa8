/**
 * Makes an element. Strings become text nodes, so nothing that a user wrote is ever read as markup.
 *
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  element.append(...children);
  return element;
}

/**
 * Replaces a menu's options, and keeps its choice if that is still among them.
 *
 * @param {HTMLSelectElement} menu
 * @param {[string, string][]} options values and their texts
 */
export function setOptions(menu, options) {
  const same =
    options.length === menu.length &&
    options.every(([value, text], k) => menu.options[k].value === value && menu.options[k].textContent === text);
  if (!same) {
    const chosen = menu.value;
    menu.replaceChildren(...options.map(([value, text]) => el("option", { value }, text)));
    menu.selectedIndex = Math.max(
      0,
      options.findIndex(([value]) => value === chosen),
    );
  }
}

/**
 * @param {string} id
 * @param {[string, string][]} options
 */
export function menu(id, options) {
  const select = el("select", { id });
  setOptions(select, options);
  return select;
}

/**
 * @param {string} text
 * @param {...(Node | string)} controls
 */
export function labelled(text, ...controls) {
  return el("label", {}, el("span", {}, text), ...controls);
}

/**
 * @param {string} id
 * @param {string} text
 * @param {() => unknown} action
 */
export function button(id, text, action) {
  const element = el("button", { id, type: "button" }, text);
  element.addEventListener("click", action);
  return element;
}

/**
 * A table whose rows are headed by their first cell. It scrolls sideways on a narrow screen.
 *
 * @param {string[]} header
 * @param {(Node | string)[][]} rows
 */
export function table(header, rows) {
  const head = el("tr", {}, ...header.map((text) => el("th", { scope: "col" }, text)));
  const body = rows.map(([label, ...cells]) =>
    el("tr", {}, el("th", { scope: "row" }, label), ...cells.map((cell) => el("td", {}, cell))),
  );
  return el(
    "div",
    { class: "scroll", tabindex: "0" },
    el("table", {}, el("thead", {}, head), el("tbody", {}, ...body)),
  );
}

/** @param {string} text */
export function capital(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

"use strict";

const byId = (id) => document.getElementById(id);
const all = (selector) => [...document.querySelectorAll(selector)];

/** Scrolls a pane, and never the page, so that an element is in sight and clear of any headers. */
function reveal(element, pane, headers = { left: 0, top: 0 }) {
  const inner = element.getBoundingClientRect();
  const outer = pane.getBoundingClientRect();
  const distance = (start, size, from, room) =>
    start >= from && start + size <= from + room ? 0 : start - from - Math.max(0, room - size) / 2;
  pane.scrollBy(
    distance(inner.left, inner.width, outer.left + headers.left, pane.clientWidth - headers.left),
    distance(inner.top, inner.height, outer.top + headers.top, pane.clientHeight - headers.top));
}

/** Brings the picture's chosen node, or else its root, into sight. */
function revealNode() {
  const pane = byId("picture");
  reveal(pane.querySelector(".chosen rect") ?? pane.querySelector("rect"), pane);
}

/** Sets up the zoom buttons, and returns the scale at which the whole width of the tree shows. */
function startPicture() {
  const pane = byId("picture");
  const svg = pane.querySelector("svg");
  const { width, height } = svg.viewBox.baseVal;
  const fitting = () => Math.min(1, (pane.clientWidth - 16) / width);
  let scale = 1;
  function zoom(to) {
    scale = Math.min(3, Math.max(to, fitting() / 4));
    svg.style.width = width * scale + "px";
    svg.style.height = height * scale + "px";
    revealNode();
  }
  byId("smaller").onclick = () => zoom(scale / 1.25);
  byId("larger").onclick = () => zoom(scale * 1.25);
  byId("fit").onclick = () => zoom(fitting());
  zoom(Math.max(0.9, fitting()));
  return fitting();
}

/** Runs an action for each of some keys, and leaves the browser's own shortcuts alone. */
function onKeys(actions, applies = () => true) {
  document.addEventListener("keydown", (event) => {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (Object.hasOwn(actions, event.key) && !modified && applies(event)) {
      event.preventDefault();
      actions[event.key]();
    }
  });
}

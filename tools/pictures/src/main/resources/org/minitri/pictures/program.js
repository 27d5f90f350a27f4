
// Links the text and the tree. Nodes, boxes and rows all stand in preorder.
const nodes = JSON.parse(byId("data").textContent);
const boxes = all("#picture .node");
const rows = all("#outline div");
const pieces = all("#listing span");
let chosen = -1;

const spanOf = (element) => ({ start: +element.dataset.start, end: +element.dataset.end });
const isEmpty = (span) => span.start === span.end;
const holds = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

/** Returns the nearest node before or after one that is no deeper than a depth, or -1. */
function nearest(index, direction, depth) {
  let other = index + direction;
  while (nodes[other]?.depth > depth) other += direction;
  return nodes[other] ? other : -1;
}

const parentOf = (index) => nearest(index, -1, nodes[index].depth - 1);
const childOf = (index) => (nodes[index + 1]?.depth > nodes[index].depth ? index + 1 : -1);

function siblingOf(index, direction) {
  const other = nearest(index, direction, nodes[index].depth);
  return nodes[other]?.depth === nodes[index].depth ? other : -1;
}

/** Returns the innermost node that holds a span, or the root for text outside them all. */
const nodeAt = (span) => Math.max(0, nodes.findLastIndex((node) => holds(node, span)));

function mark(span) {
  for (const piece of pieces) {
    const place = spanOf(piece);
    piece.classList.toggle("marked", holds(span, place) && isEmpty(span) === isEmpty(place));
  }
}

/** Marks the declaration of a node's name in all three views, if it has one. */
function markDeclaration(use) {
  for (const element of all(".declaring")) element.classList.remove("declaring");
  const index = nodes[use].declaration;
  if (index === undefined) return;
  const text = pieces.filter((piece) => holds(nodes[index], spanOf(piece)));
  for (const element of [boxes[index], rows[index], ...text]) element.classList.add("declaring");
}

function revealText() {
  const first = document.querySelector("#listing .marked");
  if (first) reveal(first, byId("listing"));
}

function revealInTree() {
  revealNode();
  if (chosen >= 0) reveal(rows[chosen].firstChild, byId("outline"));
}

function choose(index, span = nodes[index]) {
  for (const view of [boxes, rows]) {
    view[chosen]?.classList.remove("chosen");
    view[index].classList.add("chosen");
  }
  chosen = index;
  const path = [];
  for (let i = index; i >= 0 && path.length < 3; i = parentOf(i)) path.push(rows[i].textContent);
  byId("path").textContent = path.join("   in   ");
  mark(span);
  markDeclaration(index);
  revealInTree();
}

function chooseAndShowText(index, span) {
  choose(index, span);
  revealText();
}

function showOutline(outline) {
  byId("picture").hidden = byId("zoom").hidden = outline;
  byId("outline").hidden = !outline;
  byId("show-picture").setAttribute("aria-pressed", !outline);
  byId("show-outline").setAttribute("aria-pressed", outline);
  revealInTree();
}

/** Walks to a relative: the one that lies that way in the picture, or in the outline. */
const walk = (inPicture, inOutline) => () => {
  const next = chosen < 0 ? 0 : (byId("outline").hidden ? inPicture : inOutline)(chosen);
  if (nodes[next]) chooseAndShowText(next);
};

for (const view of [boxes, rows]) {
  view.forEach((element, index) => (element.onclick = () => chooseAndShowText(index)));
}
for (const piece of pieces) {
  piece.onclick = () => choose(nodeAt(spanOf(piece)));
}
for (const button of all("#diagnostics button")) {
  button.onclick = () => chooseAndShowText(nodeAt(spanOf(button)), spanOf(button));
}
byId("show-picture").onclick = () => showOutline(false);
byId("show-outline").onclick = () => showOutline(true);
onKeys({
  ArrowUp: walk(parentOf, (index) => index - 1),
  ArrowDown: walk(childOf, (index) => index + 1),
  ArrowLeft: walk((index) => siblingOf(index, -1), parentOf),
  ArrowRight: walk((index) => siblingOf(index, 1), childOf),
});

// A tree several times as wide as its pane is easier to read as an outline.
showOutline(startPicture() < 0.4);


// Shows the recorded steps of a parse. It decides nothing: every move was made beforehand.
function startStepper({ steps, lives }) {
  const boxes = all("#picture .node");
  const tokens = all("#input li");
  const last = steps.length - 1;
  let current = 0;

  function showStack(symbols) {
    const items = symbols.map((textContent) =>
      Object.assign(document.createElement("li"), { textContent }));
    byId("stack").replaceChildren(...items);
  }

  function showInput(position) {
    tokens.forEach((token, index) => {
      token.classList.toggle("read", index < position);
      token.classList.toggle("chosen", index === position);
    });
    reveal(tokens[position], byId("input"));
  }

  function showCell(id) {
    document.querySelector("td.chosen")?.classList.remove("chosen");
    const cell = id && byId(id);
    if (cell) {
      cell.classList.add("chosen");
      const corner = document.querySelector("#grid th");
      reveal(cell, byId("grid"), { left: corner.offsetWidth, top: corner.offsetHeight });
    }
  }

  function showTree() {
    lives.forEach(({ pushed, popped }, index) => {
      const classes = boxes[index].classList;
      classes.toggle("future", current < pushed);
      classes.toggle("waiting", pushed <= current && current <= popped);
      classes.toggle("chosen", pushed <= current && current === popped);
    });
    if (document.querySelector(".node.chosen")) revealNode();
  }

  function show(index) {
    current = Math.max(0, Math.min(last, index));
    const step = steps[current];
    showStack(step.stack);
    showInput(step.position);
    showCell(step.cell);
    showTree();
    byId("move").textContent = step.move;
    byId("move").classList.toggle("wrong", step.error);
    byId("count").textContent = "Step " + (current + 1) + " of " + steps.length;
    byId("slider").value = current;
    for (const id of ["first", "back"]) byId(id).setAttribute("aria-disabled", current === 0);
    for (const id of ["next", "last"]) byId(id).setAttribute("aria-disabled", current === last);
  }

  byId("first").onclick = () => show(0);
  byId("back").onclick = () => show(current - 1);
  byId("next").onclick = () => show(current + 1);
  byId("last").onclick = () => show(last);
  byId("slider").max = last;
  byId("slider").oninput = (event) => show(+event.target.value);

  // Further down the page, the keys scroll as they always do.
  const inSight = () => byId("views").getBoundingClientRect().bottom > 0;
  onKeys({
    Home: byId("first").onclick,
    ArrowLeft: byId("back").onclick,
    ArrowRight: byId("next").onclick,
    End: byId("last").onclick,
  }, inSight);
  startPicture();
  show(0);
}

if (byId("data")) startStepper(JSON.parse(byId("data").textContent));

// What a screen shows, measured in the page.

/** Runs in the browser. Sub- and superscripts are left out of the sizes. */
export async function measureScreen() {
  // Yew draws in slices, so wait until some turns of the event loop change nothing.
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(document.body, { subtree: true, childList: true, attributes: true });
  while (quiet++ < 3) await new Promise((next) => setTimeout(next));
  observer.disconnect();

  const shown = (element) => element.checkVisibility() && !element.closest(".unseen, option");
  const isScript = (element) => element.closest("tspan[font-size], :is(msub, msup, msubsup, mover, munder, munderover) > :not(:first-child)");
  const name = (box) => box.closest(".panel")?.dataset.panel ?? box.className;
  const faults = [document.documentElement, ...document.querySelectorAll(".column, .body, .stages")]
    .filter((box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1)
    .map((box) => `${name(box)} scrolls`);
  const range = document.createRange();
  let [smallest, reached, area] = [Infinity, 0, 0];
  const panels = [...document.querySelectorAll(".panel")];
  for (const panel of panels) {
    const outer = panel.getBoundingClientRect();
    const boxes = [...panel.querySelectorAll("svg rect, input, select, textarea")].filter(shown).map((box) => box.getBoundingClientRect());
    const texts = document.createTreeWalker(panel, NodeFilter.SHOW_TEXT);
    while (texts.nextNode()) {
      const [text, parent] = [texts.currentNode, texts.currentNode.parentElement];
      if (!text.data.trim() || !shown(parent) || parent.localName === "textarea") continue;
      range.selectNode(text);
      const box = range.getBoundingClientRect();
      boxes.push(box);
      if (box.left < outer.left || box.right > outer.right) faults.push(`${name(panel)} cuts “${text.data}”`);
      const size = parseFloat(getComputedStyle(parent).fontSize) * (parent.getScreenCTM?.().a ?? 1);
      if (!isScript(parent) && size < smallest) smallest = size;
    }
    for (const figure of panel.querySelectorAll("svg")) {
      const labels = [...figure.querySelectorAll("text")].map((label) => ({ label, box: label.getBBox(), y: label.y.baseVal[0].value }));
      const touch = (a, b) => Math.abs(a.y - b.y) < 8 && a.box.x + 2 < b.box.x + b.box.width && b.box.x + 2 < a.box.x + a.box.width;
      const covered = labels.find((a, index) => labels.slice(0, index).some((b) => touch(a, b)));
      if (covered) faults.push(`${name(panel)} overprints “${covered.label.textContent}”`);
    }
    const span = (from, to) => Math.min(Math.max(...boxes.map((box) => box[to])), outer[to]) - Math.max(Math.min(...boxes.map((box) => box[from])), outer[from]);
    reached += span("left", "right") * span("top", "bottom");
    area += outer.width * outer.height;
  }
  return { at: { ...document.querySelector("main").dataset }, faults, smallest, share: reached / area, places: panels.map((panel) => JSON.stringify(panel.getBoundingClientRect())).join() };
}

// Small comforts. Every page reads the same without them.
(() => {
  "use strict";
  const all = (selector) => [...document.querySelectorAll(selector)];

  function keepPlace() {
    for (const link of all(".languages a")) Object.assign(link, { search: location.search, hash: location.hash });
  }
  keepPlace();
  addEventListener("hashchange", keepPlace);

  async function copy(pre) {
    const shown = pre.cloneNode(true);
    for (const note of shown.querySelectorAll("small")) note.remove();
    try {
      await navigator.clipboard.writeText(shown.textContent);
      return true;
    } catch {
      // Plain http has no clipboard API.
      getSelection().selectAllChildren(pre);
      return document.execCommand("copy");
    }
  }

  for (const block of all(".code:not(.partial)")) {
    const labels = document.body.dataset;
    const button = document.createElement("button");
    Object.assign(button, { type: "button", className: "copy", textContent: labels.copy });
    button.lang = document.documentElement.lang;
    button.setAttribute("aria-live", "polite");
    button.addEventListener("click", async () => {
      if (await copy(block.querySelector("pre"))) button.textContent = labels.copied;
      setTimeout(() => (button.textContent = labels.copy), 1500);
    });
    block.append(button);
  }

  // With no room beside the fields, the diagram would push them off the screen.
  if (matchMedia("(max-width: 74rem)").matches) {
    for (const diagram of all("details.diagram")) diagram.open = false;
    document.querySelector(":target")?.scrollIntoView();
  }

  // By then the menu has followed the page's path.
  addEventListener("DOMContentLoaded", () => {
    const current = document.querySelector(".menu [aria-current]");
    const menu = current?.closest(".menu");
    if (menu && current.offsetTop > menu.clientHeight - 80) {
      menu.scrollTop = current.offsetTop - menu.clientHeight / 2;
    }
  });

  let opened = [];
  addEventListener("beforeprint", () => {
    opened = all("details:not([open], .more)").filter((details) => details.children.length > 1);
    for (const details of opened) details.open = true;
  });
  addEventListener("afterprint", () => {
    for (const details of opened) details.open = false;
  });
})();

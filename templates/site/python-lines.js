// Remembers from page to page whether the reader wants the Python lines. The style sheet hides them.
(() => {
  "use strict";
  const box = document.querySelector(".python-switch input");
  if (!box) return;
  const KEY = "xsdpress-python";
  try {
    box.checked = localStorage.getItem(KEY) !== "hidden";
    box.addEventListener("change", () => localStorage.setItem(KEY, box.checked ? "shown" : "hidden"));
  } catch {
    // The browser refuses storage, so the choice lasts for this page.
  }
})();

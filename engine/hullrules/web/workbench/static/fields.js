// The controls of the page: their values, and finding one.

export function hullOf(element) {
  return element.closest("[data-hull]").dataset.hull;
}

export function controlOf(field) {
  return [...document.querySelectorAll("[data-field]")].find((one) => one.dataset.field === field);
}

// Each shows what was typed, or else what the file has.
export function fill(edits) {
  for (const control of document.querySelectorAll("[data-field]")) {
    const typed = edits[hullOf(control)]?.[control.dataset.field];
    const text = typed ?? control.dataset.stated;
    if (control.value !== text && !isComposing(control)) control.value = text;
    control.classList.toggle("edited", typed !== undefined);
    const error = document.getElementById(control.getAttribute("aria-describedby"));
    const isWrong = Boolean(error.textContent);
    if (isWrong && control.getAttribute("aria-invalid") !== "true") unfold(control);
    control.setAttribute("aria-invalid", isWrong);
  }
  for (const control of document.querySelectorAll("[data-asks]:not(:focus)")) {
    if (control.type === "checkbox") control.checked = Boolean(control.dataset.stated);
    else control.value = control.dataset.stated;
  }
  find();
}

let composing = null;
addEventListener("compositionstart", (event) => (composing = event.target));
addEventListener("compositionend", () => (composing = null));

function isComposing(control) {
  return control === composing;
}

function unfold(element) {
  for (let folded = element; (folded = folded.parentElement?.closest("details")); ) folded.open = true;
}

export function reveal(control) {
  const finder = document.querySelector("[data-finds]");
  if (finder && control.closest("[hidden]")) {
    finder.value = "";
    find();
  }
  unfold(control);
  control.scrollIntoView({ block: "center" });
  control.focus({ preventScroll: true });
}

function folded(text) {
  return text.normalize("NFKC").toLowerCase().replaceAll(/[_.]/g, " ");
}

// Leaves the fields that have every word in their name or description.
export function find() {
  const finder = document.querySelector("[data-finds]");
  if (!finder || !(finder.value || document.querySelector("#form [hidden]"))) return;
  const words = folded(finder.value).split(/\s+/).filter(Boolean);
  for (const row of document.querySelectorAll("#form .field")) {
    const text = folded(`${row.querySelector("[data-field]").dataset.field} ${row.querySelector("label").textContent}`);
    row.hidden = !words.every((word) => text.includes(word));
    if (words.length && !row.hidden) unfold(row);
  }
  for (const group of document.querySelectorAll("#form details")) {
    group.hidden = words.length > 0 && !group.querySelector(".field:not([hidden])");
  }
}

// What the user does, and what is asked of the server for it.

import { controlOf, find, hullOf, reveal } from "./fields.js";
import { forget, receive } from "./parts.js";
import { address, ask, clearAlerts, leave, outdate, post, question, redraw, version } from "./server.js";
import { change } from "./unsaved.js";

// After a view's own answer come these, which take longer, once the typing pauses.
const FOLLOWING = { open: [], book: [], design: ["form", "working", "advice"], amendment: ["formulas"] };
const SUBJECTS = Object.entries(FOLLOWING).flat(2);
const PAUSE_MS = 250;
const WATCH_MS = 2000;
const dialog = document.getElementById("saving");
let shown = {};
let round = 0;

function inUse() {
  const opened = [...document.querySelectorAll("[data-working][open]")].map((one) => one.dataset.working);
  return { opened, focused: document.activeElement.dataset.field ?? "" };
}

async function refresh(pause = 0) {
  const { view } = address();
  const own = ++round;
  // Remedies and required values of an earlier design must not stand beside this one.
  leave("advice");
  outdate("form", "working");
  document.body.dataset.awaits = [view, ...FOLLOWING[view]].join(" ");
  redraw();
  const paused = new Promise((resume) => setTimeout(resume, pause));
  for (const subject of [view, ...FOLLOWING[view]]) {
    if (subject !== view) await paused;
    if (own !== round || !(await ask(subject, inUse)) || own !== round) return;
    if (subject === view) clearAlerts();
    document.body.dataset.awaits = document.body.dataset.awaits.split(" ").slice(1).join(" ");
    if (subject === "form") focusAwaited();
  }
}

async function show() {
  const [before, now] = [shown, (shown = address())];
  const moves = (...names) => names.some((name) => before[name] !== now[name]);
  const isElsewhere = moves("view", "file", "folder") || (now.view === "design" && moves("hull"));
  dialog.close();
  leave("review", "save");
  if (isElsewhere) leave(...SUBJECTS);
  if (moves("amendment", "start", "end")) leave("formulas");
  await refresh();
  if (isElsewhere && document.activeElement === document.body) document.querySelector("h1")?.focus();
}

function go(fields, how = "pushState") {
  const stated = Object.entries(fields).filter(([, value]) => value);
  history[how](null, "", `?${new URLSearchParams(stated)}`);
  return show();
}

function say(parts = {}) {
  receive("status", { parts });
  redraw();
}

function edit(hull, alter, pause = 0) {
  change(address().file, version, ({ edits }) => alter((edits[hull] ??= Object.create(null))));
  forget("status");
  refresh(pause);
}

function enter(own, field, text) {
  if (text === controlOf(field)?.dataset.stated) delete own[field];
  else own[field] = text;
}

// The component whose section gets the focus once the form has it.
let awaited = null;

function focusAwaited() {
  const section = awaited && document.getElementById(`section:${encodeURIComponent(awaited)}`);
  if (section) reveal(section.querySelector("[data-field]"));
  awaited = null;
}

function dropComponent(own, name) {
  for (const field of Object.keys(own)) {
    if (field.slice(0, field.lastIndexOf(".")) === name) delete own[field];
  }
}

// What the dialog lists. That alone is saved or discarded, whatever another tab types meanwhile.
let listed = null;

async function review() {
  const asked = question();
  const answer = await ask("review", () => asked);
  if (!answer) return null;
  listed = asked;
  forget("save");
  redraw();
  return answer;
}

function dropListed() {
  change(listed.file, version, ({ edits }) => {
    for (const [hull, own] of Object.entries(listed.edits)) {
      for (const [field, text] of Object.entries(own)) if (edits[hull]?.[field] === text) delete edits[hull][field];
    }
  });
}

// With no name, in place.
async function save(name = null) {
  const saving = listed;
  dialog.inert = true;
  const answer = await ask("save", () => ({ ...saving, name }));
  dialog.inert = false;
  if (!answer?.saved) return dialog.querySelector("h2")?.focus();
  listed = saving;
  dropListed();
  const { key, page } = address();
  go({ key, ...answer.saved, page }, saving.file === answer.saved.file ? "replaceState" : "pushState");
  say(answer.parts);
}

async function download(button) {
  button.setAttribute("aria-busy", true);
  const response = await post(`download/${button.dataset.download}`, question());
  button.removeAttribute("aria-busy");
  if (!response?.ok) return response && say((await response.json()).parts);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

// By the data attribute that a button has.
const ACTIONS = {
  enters(button) {
    const entries = Object.entries(JSON.parse(button.dataset.enters));
    const [field] = entries[0];
    // The button is about to go.
    (button.closest(".field")?.querySelector("[data-field]") ?? button.closest("section")).focus({ preventScroll: true });
    if (field.endsWith(".kind")) awaited = field.slice(0, -".kind".length);
    edit(address().hull, (own) => entries.forEach(([name, text]) => enter(own, name, text)));
  },
  removes(button) {
    const name = button.dataset.removes;
    button.closest("section").focus({ preventScroll: true });
    edit(hullOf(button), (own) => {
      dropComponent(own, name);
      if ("isStated" in button.dataset) own[`${name}.kind`] = "";
    });
  },
  reverts(button) {
    const field = button.dataset.reverts;
    edit(hullOf(button), (own) =>
      field.endsWith(".kind") ? dropComponent(own, field.slice(0, -".kind".length)) : delete own[field],
    );
    dialog.querySelector("h2").focus();
    review();
  },
  focus(button) {
    reveal(controlOf(button.dataset.focus) ?? document.querySelector("[data-adds] select"));
  },
  async review() {
    if ((await review()) && !dialog.open) dialog.showModal();
    dialog.querySelector(".primary")?.focus();
  },
  accepts(button) {
    change(address().file, version, (draft) => (draft.version = button.dataset.accepts));
    refresh();
    ACTIONS.review();
  },
  discards() {
    dropListed();
    dialog.close();
    refresh();
  },
  saves: () => save(),
  close: () => dialog.close(),
  download,
};

addEventListener("click", (event) => {
  const button = event.target.closest("button");
  const action = button && Object.keys(ACTIONS).find((name) => name in button.dataset);
  if (action && (!button.dataset.confirm || confirm(button.dataset.confirm))) ACTIONS[action](button);
  const link = event.target.closest('a[href^="?"]:not([data-reload])');
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    forget("status");
    go(Object.fromEntries(new URLSearchParams(link.search)));
  }
});

addEventListener("input", ({ target }) => {
  const { field, stated, asks } = target.dataset;
  if (field) {
    const text = target.value;
    edit(hullOf(target), (own) => (text === stated ? delete own[field] : (own[field] = text)), PAUSE_MS);
  } else if (asks) {
    const value = target.type === "checkbox" ? target.checked && "true" : target.value;
    go({ ...address(), [asks]: value, page: "" }, "replaceState");
  } else if ("finds" in target.dataset) find();
  else target.setCustomValidity("");
});

addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  const { kind, name } = form.elements;
  if ("saves" in form.dataset) return save(name.value);
  const chosen = name.value || kind.selectedOptions[0].dataset.name;
  if (JSON.parse(form.dataset.taken).includes(chosen.toLowerCase())) {
    name.setCustomValidity(form.dataset.refusal);
    return name.reportValidity();
  }
  awaited = chosen;
  edit(hullOf(form), (own) => (own[`${chosen}.kind`] = kind.value));
  form.reset();
});

addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s" && address().file) {
    event.preventDefault();
    ACTIONS.review();
  }
});

addEventListener(
  "toggle",
  ({ target }) => {
    const isAwaited = document.body.dataset.awaits.includes("working");
    if (target.dataset.working && target.open && !isAwaited) ask("working", inUse);
  },
  true,
);

addEventListener("popstate", () => JSON.stringify(address()) !== JSON.stringify(shown) && show());

// Another tab has typed, or another program has changed the files.
for (const name of ["storage", "fileschange"]) {
  addEventListener(name, () => {
    refresh(PAUSE_MS);
    if (dialog.open && !dialog.inert) review();
  });
}

function watch() {
  const isIdle = !document.body.dataset.awaits && !dialog.inert && document.getElementById("offline").hidden;
  if (isIdle && !document.hidden && address().view !== "open") ask("version", () => ({ edits: {} }));
}

setInterval(watch, WATCH_MS);
addEventListener("focus", watch);
document.addEventListener("visibilitychange", watch);

const first = { lang: document.documentElement.lang, file: address().view ? "" : document.body.dataset.file, ...address() };
go({ ...first, view: first.file && first.view !== "open" ? (first.view in FOLLOWING ? first.view : "book") : "open" }, "replaceState");

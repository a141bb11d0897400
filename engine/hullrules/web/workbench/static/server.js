// Asks the server about what the page shows. The address says what that is.

import { fill } from "./fields.js";
import { draw, forget, receive } from "./parts.js";
import { unsaved } from "./unsaved.js";

const FILELESS = ["open", "formulas"];
const latest = new Map();
const running = new Map();

// Of the files, when the server last read them for this page.
export let version = "";

export function address() {
  return Object.fromEntries(new URLSearchParams(location.search));
}

export function question(more = {}) {
  const { key, ...asked } = address();
  return { ...asked, ...unsaved(asked.file ?? ""), ...more };
}

export function redraw() {
  draw();
  fill(question().edits);
}

export async function post(route, asked) {
  const headers = { "Content-Type": "application/json", "X-Hullrules-Key": address().key };
  const response = await fetch(`/workbench/${route}`, { method: "POST", headers, body: JSON.stringify(asked) }).catch(
    () => null,
  );
  const isOffline = response === null || response.status === 403;
  const isBroken = !isOffline && !response.ok && !(response.status === 422 && route.startsWith("download"));
  if (isOffline || isBroken) {
    document.getElementById(isOffline ? "offline" : "broken").hidden = false;
    document.querySelector("#broken code").textContent = isBroken ? (await response.text()).slice(0, 300) : "";
    return null;
  }
  return response;
}

export function clearAlerts() {
  for (const name of ["offline", "broken"]) document.getElementById(name).hidden = true;
}

// Drops the answers that are under way.
export function outdate(...subjects) {
  for (const subject of subjects) latest.delete(subject);
}

// A subject has one request under way at a time, and only the answer to its latest question is shown.
export async function ask(subject, more = () => ({})) {
  const turn = Symbol(subject);
  latest.set(subject, turn);
  await running.get(subject);
  if (latest.get(subject) !== turn) return null;
  const reply = post(subject, question(more()))
    .then((response) => response?.json())
    .catch(() => null);
  running.set(subject, reply);
  const answer = await reply;
  if (!answer || latest.get(subject) !== turn) return null;
  if ("view" in answer.parts) version = answer.version;
  const isOfOtherFiles = answer.version !== version && !FILELESS.includes(subject) && !answer.saved;
  if (isOfOtherFiles) dispatchEvent(new Event("fileschange"));
  if (subject === "version") return answer;
  receive(subject, answer);
  redraw();
  return answer;
}

export function leave(...subjects) {
  outdate(...subjects);
  forget(...subjects);
}

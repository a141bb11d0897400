// What is typed and not saved, file by file. It is kept in the browser, so that it outlasts a reload and the server.

const unstored = new Map();

function storeName(file) {
  return `hullrules:${document.body.dataset.store}:${file}`;
}

// Hull numbers and names are the user's, and may be anything that an object has already.
function bare(_, value) {
  return typeof value === "object" && value !== null ? Object.assign(Object.create(null), value) : value;
}

// `version` is that of the files when the first entry was made.
export function unsaved(file) {
  let text = unstored.get(file);
  try {
    text ??= localStorage.getItem(storeName(file));
  } catch {
    // Storage is switched off.
  }
  return JSON.parse(text ?? '{"version": "", "edits": {}}', bare);
}

export function change(file, version, alter) {
  const draft = unsaved(file);
  if (!Object.keys(draft.edits).length) draft.version = version;
  alter(draft);
  for (const [hull, own] of Object.entries(draft.edits)) {
    if (!Object.keys(own).length) delete draft.edits[hull];
  }
  const text = JSON.stringify(draft);
  try {
    if (Object.keys(draft.edits).length) localStorage.setItem(storeName(file), text);
    else localStorage.removeItem(storeName(file));
    unstored.delete(file);
  } catch {
    unstored.set(file, text);
  }
  document.getElementById("unstored").hidden = !unstored.size;
}

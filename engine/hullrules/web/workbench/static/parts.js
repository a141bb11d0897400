// Puts the server's markup into the page without disturbing the focus, the scrolling or what is open.

const bySubject = new Map();
const drawn = new WeakMap();

// A subject's parts replace all that it had before, but for those that the answer keeps.
export function receive(subject, { parts, keeps = [] }) {
  const earlier = bySubject.get(subject) ?? new Map();
  const kept = [...earlier].filter(([name]) => keeps.includes(name));
  bySubject.set(subject, new Map([...kept, ...Object.entries(parts)]));
}

export function forget(...subjects) {
  for (const subject of subjects) bySubject.delete(subject);
}

export function draw(root = document.body, parts = new Map([...bySubject.values()].flatMap((own) => [...own]))) {
  for (const place of root.querySelectorAll("[data-part]")) {
    const markup = parts.get(place.dataset.part) ?? "";
    if (!root.contains(place) || (drawn.get(place) ?? "") === markup) continue;
    const fresh = document.createElement("template");
    fresh.innerHTML = markup;
    alignChildren(place, fresh.content);
    drawn.set(place, markup);
    draw(place, parts);
  }
}

function isSameSort(node, model) {
  return node.nodeName === model.nodeName && node.id === model.id && node.dataset?.part === model.dataset?.part;
}

function alignChildren(parent, fresh) {
  const models = [...fresh.childNodes];
  const wanted = new Set(models.map((model) => model.id));
  const byId = new Map();
  for (const child of [...parent.children].filter((one) => one.id)) {
    if (wanted.has(child.id)) byId.set(child.id, child);
    else child.remove();
  }
  let next = parent.firstChild;
  const removeUpTo = (end) => {
    while (next !== end) {
      const passed = next;
      next = next.nextSibling;
      passed.remove();
    }
  };
  for (const model of models) {
    const node = model.id ? byId.get(model.id) : next;
    if (!node || !isSameSort(node, model)) {
      parent.insertBefore(model, next);
      continue;
    }
    byId.delete(model.id);
    // What stands before it steps aside, since moving the node itself would take the focus from it.
    if (node.parentNode === parent) {
      removeUpTo(node);
      next = node.nextSibling;
    } else parent.insertBefore(node, next);
    align(node, model);
  }
  removeUpTo(null);
}

function align(node, model) {
  if (node.nodeType !== Node.ELEMENT_NODE) {
    if (node.nodeValue !== model.nodeValue) node.nodeValue = model.nodeValue;
    return;
  }
  const isUsers = (name) => name === "open" || name === "hidden";
  for (const name of node.getAttributeNames()) {
    if (!model.hasAttribute(name) && !isUsers(name)) node.removeAttribute(name);
  }
  for (const { name, value } of model.attributes) {
    if (node.getAttribute(name) !== value && !isUsers(name)) node.setAttribute(name, value);
  }
  if (!node.dataset?.part) alignChildren(node, model);
}

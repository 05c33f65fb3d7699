"use strict";
// A word is a span. Its data-w numbers the words of its sentence that it is part of, and data-e names its entry.
const card = document.getElementById("card");
let current = null;

const wordAt = (event) => event.target.closest?.("[data-w]") ?? null;
const wordsIn = (element) => [...element.querySelectorAll("[data-w]")];
const sideOf = (word) => word.closest(".ko, .en");
const isPinned = () => card.classList.contains("pinned");

function partners(word) {
  const [number] = word.dataset.w.split(" ");
  return [...word.closest(".pair").querySelectorAll(`[data-w~="${number}"]`)];
}

function show(word, pinned = false) {
  if (current) {
    partners(current).forEach((one) => one.classList.remove("lit"));
    current.removeAttribute("aria-describedby");
  }
  current = word;
  card.hidden = !word;
  card.classList.toggle("pinned", Boolean(word) && pinned);
  if (!word) return;
  partners(word).forEach((one) => one.classList.add("lit"));
  card.replaceChildren(document.getElementById(`e${word.dataset.e}`).content.cloneNode(true));
  word.setAttribute("aria-describedby", card.id);
  place(word);
}

// Clear of the word's own sentence if the window has room, and never over the other column.
function place(word) {
  const own = word.getClientRects()[0];
  const side = sideOf(word).getBoundingClientRect();
  const origin = document.body.getBoundingClientRect();
  const height = card.offsetHeight;
  const tops = [side.bottom + 6, side.top - 6 - height, own.bottom + 6, own.top - 6 - height];
  const top = tops.find((one) => one >= 0 && one + height <= innerHeight) ?? tops[2];
  const left = Math.max(side.left - 16, Math.min(own.left - 16, side.right - card.offsetWidth + 16));
  card.style.top = `${top - origin.top}px`;
  card.style.left = `${left - origin.left}px`;
}

// On a phone the entry lies at the foot of the screen, where it may hide its sentence.
function uncover(word) {
  if (getComputedStyle(card).position !== "fixed") return;
  const hidden = word.closest(".pair").querySelector(".en").getBoundingClientRect().bottom + 12 - card.offsetTop;
  if (hidden > 0) scrollBy(0, Math.min(hidden, word.getBoundingClientRect().top - 12));
}

function neighbour(word, step) {
  const side = sideOf(word).classList.contains("ko") ? ".ko" : ".en";
  const sides = [...document.querySelectorAll(side)];
  for (let at = sides.indexOf(sideOf(word)) + step; sides[at]; at += step) {
    if (wordsIn(sides[at]).length) return wordsIn(sides[at]);
  }
  return [];
}

function destination(word, key) {
  const words = wordsIn(sideOf(word));
  const at = words.indexOf(word);
  switch (key) {
    case "ArrowRight": return words[at + 1] ?? neighbour(word, 1)[0];
    case "ArrowLeft": return words[at - 1] ?? neighbour(word, -1).at(-1);
    case "ArrowDown": return neighbour(word, 1)[0];
    case "ArrowUp": return neighbour(word, -1)[0];
    case "Enter": return partners(word).find((one) => sideOf(one) !== sideOf(word));
  }
}

// Scrolling brings words under a mouse at rest, so only its movement counts.
document.addEventListener("pointermove", (event) => {
  if (event.pointerType === "touch" || isPinned()) return;
  const word = event.buttons ? null : wordAt(event);
  if (word !== current) show(word);
});

document.addEventListener("click", (event) => {
  if (card.contains(event.target)) return;
  const word = wordAt(event);
  const isSelecting = !getSelection().isCollapsed;
  show(isSelecting || (word === current && isPinned()) ? null : word, true);
  if (current) uncover(current);
});

document.addEventListener("focusin", (event) => {
  const word = wordAt(event);
  if (card.contains(event.target)) return;
  if (word) wordsIn(sideOf(word)).forEach((one) => (one.tabIndex = one === word ? 0 : -1));
  if (!word || word.matches(":focus-visible") || word !== current) show(word);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return show(null);
  const word = wordAt(event);
  if (!word || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const next = destination(word, event.key);
  if (!next) return;
  event.preventDefault();
  next.focus();
});

// A tree that is wider than the window opens at its root.
document.addEventListener("toggle", (event) => {
  const root = event.target.querySelector(".words text");
  if (!root || !event.target.open) return;
  const figure = root.closest("figure");
  const [word, frame] = [root.getBoundingClientRect(), figure.getBoundingClientRect()];
  figure.scrollLeft += (word.left + word.right - frame.left - frame.right) / 2;
  if (figure.scrollWidth > figure.clientWidth) figure.tabIndex = 0;
}, true);

addEventListener("resize", () => current && place(current));

const form = document.querySelector("form");
if (form) {
  form.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) form.requestSubmit();
  });
  form.addEventListener("submit", () => form.setAttribute("aria-busy", "true"));
  addEventListener("pageshow", () => form.removeAttribute("aria-busy"));
}

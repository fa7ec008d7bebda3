// The service refuses in English. A message finds its translation by matching a template.

import { isName, LANGUAGE, prose, TEXTS } from "./words.js";

const FIGURE = /\{(\w+)[^}]*\}/g;
const SENTENCE_END = /(?<=[.?]) (?=[A-Z'])/;
const NAMING = /^(beyond|choices|field|it|kinds?|names?|pressure|size)$/; // figures that hold names

const escaped = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");

/** Only the figure that ends a template may hold a sentence of its own. */
function templateOf([english, translation]) {
  const words = english.split(/\{[^}]*\}/);
  const figureAfter = (at) => (at === words.length - 2 && !words.at(-1) ? "(.*)" : "((?:(?!\\. ).)*?)");
  const parts = words.map((text, at) => escaped(text) + (at < words.length - 1 ? figureAfter(at) : ""));
  const names = [...english.matchAll(FIGURE)].map(([, name]) => name);
  return { pattern: new RegExp(`^${parts.join("")}$`, "s"), names, translation, words: words.join("") };
}

const TEMPLATES = [...TEXTS]
  .filter(([english]) => english.includes("{"))
  .map(templateOf)
  .filter(({ words }) => /[a-z]{2} [a-z]{2}.*[.?]$/i.test(words))
  .sort((a, b) => b.words.length - a.words.length);

function figure(name, written) {
  if (NAMING.test(name)) return written.replace(/[\w-]+/g, (word) => (isName(word) ? `\`${word}\`` : word));
  if (/^-?\d+\.\d+( \S+)?$/.test(written) && name !== "text") return written.replace(".", ",");
  return written.replace(/\S.*/s, translated);
}

function whole(message) {
  if (TEXTS.has(message) && /[.?]$/.test(message)) return TEXTS.get(message);
  for (const { pattern, names, translation } of TEMPLATES) {
    const found = pattern.exec(message);
    if (found) return translation.replace(FIGURE, (_, name) => figure(name, found[names.indexOf(name) + 1]));
  }
  return null;
}

/** A message may string several together. A sentence that has no translation stays as it is. */
function translated(message) {
  const sentences = message.split(SENTENCE_END);
  for (let count = sentences.length; ; count--) {
    const first = sentences.slice(0, count).join(" ");
    const found = whole(first) ?? (count === 1 ? first : null);
    const rest = sentences.slice(count).join(" ");
    if (found !== null) return rest ? `${found} ${translated(rest)}` : found;
  }
}

export const reworded = (message) => prose(LANGUAGE === "en" ? message : translated(message));

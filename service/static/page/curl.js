// The request as a shell command.

import { ROOT } from "./api.js";
import { Upload } from "./files.js";
import { apiKey } from "./key.js";

const INNERMOST = /[[{]\n[^[\]{}]*\n *[\]}]/g;

const onOneLine = (text) => text.replace(/,\n */g, ", ").replace(/\n */g, "");
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** A file is read by the shell, through a here-document: it may be too long for an argument. */
function data(request) {
  const files = [];
  const mark = `file-${Math.random().toString(36).slice(2)}-`;
  function marked(key, value) {
    return this[key] instanceof Upload ? mark + (files.push(this[key].name) - 1) : value;
  }
  const text = JSON.stringify(request, marked, 2).replace(INNERMOST, onOneLine);
  if (!files.length) return `-d ${quoted(text)}`;
  const encoded = (_, index) => `$(base64 < ${quoted(files[index])} | tr -d '\\n')`;
  const body = text.replace(/[\\$`]/g, "\\$&").replace(new RegExp(`${mark}(\\d+)`, "g"), encoded);
  return `--data-binary @- <<JSON\n${body}\nJSON`;
}

/** The key is named and not shown, so that the call can be shared. */
export function curlCall(path, request) {
  return [
    `curl ${quoted(ROOT + path)}`,
    apiKey() && '-H "Authorization: Bearer $HEARTHCALC_API_KEY"',
    "-H 'Content-Type: application/json' -H 'Prefer: wait=30'",
    data(request),
  ]
    .filter(Boolean)
    .join(" \\\n  ");
}

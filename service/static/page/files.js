// A file from the user's disk, sent as it was saved.

import { announceEdit, button, el } from "./dom.js";
import { count, say } from "./words.js";

/** JSON carries it as base64. The curl call refers to it by its name. */
export class Upload {
  constructor({ name, size }, base64) {
    Object.assign(this, { name, size, base64 });
  }

  toJSON() {
    return this.base64;
  }
}

function uploadOf(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(new Upload(file, reader.result.split(";base64,")[1] ?? ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

function describe(content) {
  if (content instanceof Upload) {
    return say("{name}, {size} kB", { name: content.name, size: count(Math.ceil(content.size / 1000)) });
  }
  return content ? say("The file that came with this design") : say("No file");
}

/** Once a file is read, an `upload` event rises from it. */
export function filePicker(_schema, content) {
  const control = el("input", { type: "file", class: "unseen" });
  const picker = el("label", { class: "button" }, control, say("Choose a file"));
  const held = el("span", { class: "file-name" });
  const remove = button(say("Remove"), () => hold(undefined), { class: "quiet" });

  function hold(next) {
    content = next;
    held.textContent = describe(content);
    remove.hidden = !content;
    announceEdit(held);
  }

  control.addEventListener("change", async () => {
    const [file] = control.files;
    if (!file) return;
    hold(await uploadOf(file).catch(() => undefined));
    control.value = ""; // so that the same file, once corrected, can be chosen again
    if (content) control.dispatchEvent(new Event("upload", { bubbles: true }));
    else held.textContent = say("{name} could not be read", { name: file.name });
  });
  remove.addEventListener("click", () => control.focus());
  hold(content);
  return { control, read: () => content, box: el("div", { class: "file" }, picker, held, remove) };
}

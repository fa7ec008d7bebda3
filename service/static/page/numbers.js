// Numbers as they are typed and shown, with the decimal mark of the page's language.

import { LANGUAGE } from "./words.js";

const PLAIN = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const MAYBE_THOUSANDS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
const HAS_COMMA = (0.5).toLocaleString(LANGUAGE).includes(",");

/** All but a plain number goes as typed: the service reads "8 in" and "1,500", or says why not. */
export function asNumber(typed) {
  const text = HAS_COMMA && !MAYBE_THOUSANDS.test(typed) ? typed.replace(",", ".") : typed;
  return PLAIN.test(text) && Number.isFinite(+text) ? +text : typed;
}

/** What `asNumber` reads back as the same value. */
export function asTyped(value) {
  const takesComma = HAS_COMMA && typeof value === "number" && !MAYBE_THOUSANDS.test(value);
  return takesComma ? `${value}`.replace(".", ",") : `${value ?? ""}`;
}

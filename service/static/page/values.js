// Requests as plain values.

export const isObject = (value) => value != null && Object.getPrototypeOf(value) === Object.prototype;

export const withoutBlanks = (entries) => Object.fromEntries(entries.filter(([, value]) => value !== undefined));

function withValue(holder, [key, ...rest], value) {
  const inner = rest.length ? withValue(holder?.[key], rest, value) : value;
  return Array.isArray(holder) ? Object.assign([...holder], { [key]: inner }) : { ...holder, [key]: inner };
}

/** A copy with these values set by dotted path, as a remedy or a study gives them. */
export function withValues(request, values) {
  const paths = Object.keys(values).sort((a, b) => a.length - b.length);
  return paths.reduce((changed, path) => withValue(changed, path.split("."), values[path]), request);
}

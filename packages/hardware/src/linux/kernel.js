export function codeOf(error) {
  return error?.code;
}
/** A C string out of a structure, safe to print. */
export function textAt(struct, start, size) {
  return struct
    .toString('utf8', start, start + size)
    .split('\0')[0]
    .replace(/\p{Cc}/gu, '?');
}
/** The paths in a folder whose names match, in order of their numbers. */
export function devicesIn(kernel, folder, pattern) {
  return kernel
    .list(folder)
    .filter((name) => pattern.test(name))
    .sort((one, other) => one.length - other.length || (one < other ? -1 : 1))
    .map((name) => `${folder}/${name}`);
}

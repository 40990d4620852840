/** Where the page's files are, in the sources and in the built package alike. */
export function pageFolder(): URL {
  return new URL('../assets/studio/', import.meta.url);
}

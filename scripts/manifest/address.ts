/** Where manifest.xml says the site is. */
export const LOCAL_ADDRESS = "https://localhost:3000/";

/** A site's address as typed, in the form that file names can be added to. */
export function siteAddress(text: string): string {
  if (!/^https:\/\//i.test(text) || !URL.canParse(text)) {
    throw new Error(`"${text}" is not an HTTPS address, such as https://example.org/fit-table.`);
  }
  const url = new URL(text);
  if (url.search || url.hash || url.username || url.password || /\.html?$/i.test(url.pathname)) {
    throw new Error("Give the address of the site's folder alone, with no page, query, fragment or password.");
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

/** The manifest for a site at `address`. */
export function relocate(manifest: string, address: string): string {
  // Of the characters that XML reserves in an attribute, only this one survives in a URL's path.
  return manifest.replaceAll(LOCAL_ADDRESS, () => address.replaceAll("&", "&amp;"));
}

/** Edits to manifest.xml. The build loads this file by itself, so it imports nothing. */

/** What is wrong with a request for the site, in words for the user. */
export class SiteError extends Error {}

/** The address that manifest.xml uses for everything. */
const DEVELOPMENT_URL = "https://localhost:3000/";

/** The folder that the site will be served from, with a closing slash. */
export function siteUrl(text: string): string {
  const example = "https://example.com/transportdecomp";
  const url = URL.canParse(text) ? new URL(text) : null;
  if (url?.protocol !== "https:") {
    throw new SiteError(
      `Office loads add-ins only over HTTPS, and "${text}" is not such an address. Give one like ${example}.`,
    );
  }
  if (url.search || url.hash || url.username || url.password || /\.(html?|xml)$/i.test(url.pathname)) {
    throw new SiteError(
      `Give the address of a folder, with no file name, ?, # or password, like ${example}.`,
    );
  }
  return url.origin + url.pathname.replace(/\/*$/, "/");
}

export function withUrl(manifest: string, url: string): string {
  // URL has already escaped quotes and angle brackets.
  const escaped = siteUrl(url).replaceAll("&", "&amp;");
  return manifest.replaceAll(DEVELOPMENT_URL, () => escaped);
}

/** Makes the function NAMESPACE.TRANSPORTDECOMP, in place of any namespace that the manifest has. */
export function withNamespace(manifest: string, namespace: string): string {
  if (!/^[A-Za-z][A-Za-z0-9._]{0,31}$/.test(namespace)) {
    throw new SiteError(
      `"${namespace}" cannot be a namespace. Start with a letter, and use at most 32 letters, digits, full stops and underscores.`,
    );
  }
  return manifest
    .replace(/\s*<[^<>]*"Functions\.Namespace"[^<>]*>/g, "")
    .replace(/( *)<\/Metadata>/, '$&\n$1<Namespace resid="Functions.Namespace"/>')
    .replace(
      /( *)<bt:ShortStrings>/,
      `$&\n$1  <bt:String id="Functions.Namespace" DefaultValue="${namespace}"/>`,
    );
}

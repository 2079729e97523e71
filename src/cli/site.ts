/** `transportdecomp site`: the add-in's built files, with a manifest for the address that will serve them. */
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { SiteError, withNamespace, withUrl } from "./manifest";

export { SiteError };

const MANIFEST = "manifest.xml";

const idOf = (manifest: string): string | undefined => /<Id>(.*?)<\/Id>/.exec(manifest)?.[1];

/** A folder may hold other things, or an earlier copy of this site, but nothing else that we would replace. */
function checkFolder(outDir: string, built: string, manifest: string): void {
  const earlier = path.join(outDir, MANIFEST);
  if (existsSync(earlier) && idOf(readFileSync(earlier, "utf8")) === idOf(manifest)) return;
  const clash = readdirSync(built).find((name) => existsSync(path.join(outDir, name)));
  if (clash) {
    throw new SiteError(
      `${outDir} already has ${clash}, and is not a TransportDecomp site. Choose a new or empty folder.`,
    );
  }
}

export function writeSite(url: string, outDir: string, options: { namespace?: string } = {}): void {
  // The command runs as dist/cli.cjs, beside dist/site.
  const built = path.join(__dirname, "site");
  if (!existsSync(path.join(built, MANIFEST))) {
    throw new SiteError(
      `The add-in's files are missing from ${built}. Run "npm run build", or install the package again.`,
    );
  }
  let manifest = withUrl(readFileSync(path.join(built, MANIFEST), "utf8"), url);
  if (options.namespace !== undefined) manifest = withNamespace(manifest, options.namespace);
  try {
    checkFolder(outDir, built, manifest);
    cpSync(built, outDir, { recursive: true });
    writeFileSync(path.join(outDir, MANIFEST), manifest);
  } catch (error) {
    if (error instanceof SiteError) throw error;
    throw new SiteError(`The site could not be written to ${outDir}: ${(error as Error).message}`);
  }
}

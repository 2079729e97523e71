/** Opens the add-in in desktop Excel. */
import { fileURLToPath } from "node:url";
import { DEV_SERVER } from "./dev-server.js";

/**
 * Resolves with the exit code. It calls office-addin-debugging as a library, because that tool's command logs a
 * failure and exits with 0.
 */
export async function sideload({ ensureCertificatesAreInstalled, startDebugging }, out = console) {
  try {
    // On Windows the prompt to trust it would otherwise race the tool's 30 seconds of waiting for the server.
    await ensureCertificatesAreInstalled();
    await startDebugging(fileURLToPath(new URL("../manifest.xml", import.meta.url)), {
      appType: "desktop",
      app: "excel",
      enableDebugging: false,
      devServerCommandLine: "npm run dev-server",
      devServerPort: DEV_SERVER.port,
    });
  } catch (error) {
    out.error(`Sideloading failed: ${error.message}`);
    out.error('docs/deployment.md has other ways, and "npm run preview" needs no Excel.');
    return 1;
  }
  out.log('Look for Solve and Open pane on Excel\'s Home tab. "npm stop" removes the add-in again.');
  return 0;
}

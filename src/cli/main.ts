/** The `transportdecomp` command's entry. */
import { run } from "./run";

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

void run(process.argv.slice(2)).then(({ code, stdout, stderr }) => {
  // Setting the code, where exit() would cut a long output short.
  process.exitCode = code;
  if (stdout) console.log(stdout);
  if (stderr) console.error(stderr);
});

/** The page's line to the preview's server. */
async function post(action, input) {
  const body = input instanceof Blob ? input : JSON.stringify(input);
  const response = await fetch(`/${action}`, { method: "POST", body });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const ask = async (action, input) => (await post(action, input)).json();

/** Hands on each of the server's messages, and resolves when the server lets this page go. */
export async function connect(theme, hear) {
  const reader = (await post("connect", { theme })).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part; !(part = await reader.read()).done;) {
    const lines = (rest + part.value).split("\n");
    rest = lines.pop();
    for (const line of lines) hear(JSON.parse(line));
  }
}

/** The pane at its narrowest in each theme, and the check of one state. With PANE_SHOTS set to a folder, each is saved there. */
import path from "node:path";
import { expect } from "vitest";
import { overflowing, violations } from "./planner.js";

const viewport = { width: 320, height: 640 };

export const LOOKS = {
  light: { theme: "light", browser: { viewport, colorScheme: "dark" } },
  dark: { theme: "dark", browser: { viewport, colorScheme: "light" } },
  contrast: { theme: "light", browser: { viewport, colorScheme: "dark", forcedColors: "active" } },
};

/** `check` holds that a state fits, has Solve in reach and passes axe. `checkDialog` then closes it. */
export function checksOf(page, prefix) {
  let count = 0;
  const check = async (state) => {
    expect.soft(await violations(page), state).toEqual([]);
    expect.soft(await overflowing(page), state).toEqual([]);
    const { y, height } = await page.locator("footer button").first().boundingBox();
    expect.soft(y + height, state).toBeLessThanOrEqual(viewport.height);
    const name = `${prefix}-${String(++count).padStart(2, "0")}-${state}.png`;
    if (process.env.PANE_SHOTS) await page.screenshot({ path: path.join(process.env.PANE_SHOTS, name) });
  };
  const checkDialog = async (state) => {
    const dialog = page.getByRole("dialog");
    await dialog.waitFor();
    await check(state);
    await page.keyboard.press("Escape");
    await dialog.waitFor({ state: "detached" });
  };
  return { check, checkDialog };
}

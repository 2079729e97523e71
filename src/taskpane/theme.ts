/** Fluent themes in Excel's green, chosen to match Office or, where Office does not say, the system. */
import {
  createDarkTheme,
  createLightTheme,
  type BrandVariants,
  type Theme,
} from "@fluentui/react-components";
import { useSyncExternalStore } from "react";

const GREEN: BrandVariants = {
  10: "#03160c",
  20: "#052314",
  30: "#07331c",
  40: "#094224",
  50: "#0b512b",
  60: "#0c5f32",
  70: "#0e6e3a",
  80: "#107c41",
  90: "#2b9457",
  100: "#55b87c",
  110: "#6cc48e",
  120: "#87d0a3",
  130: "#a3dcb8",
  140: "#bde7cc",
  150: "#d5f0df",
  160: "#ebf8f0",
};

/** Fluent's own list has nothing for Linux or ChromeOS, where Excel on the web also runs. */
const fontFamilyBase = `"Segoe UI", -apple-system, BlinkMacSystemFont, Roboto, Arial, sans-serif`;

/** For a system that asks for more contrast without forcing its own colours, as macOS does. */
function sharpen(theme: Theme): Theme {
  const ink = theme.colorNeutralForeground1;
  return {
    ...theme,
    colorNeutralForeground2: ink,
    colorNeutralForeground3: ink,
    colorNeutralStroke1: ink,
    colorNeutralStroke2: theme.colorNeutralStrokeAccessible,
  };
}

const light = { ...createLightTheme(GREEN), fontFamilyBase };
const dark = { ...createDarkTheme(GREEN), fontFamilyBase };
const THEMES = { light: [light, sharpen(light)], dark: [dark, sharpen(dark)] };

export type Scheme = keyof typeof THEMES;

/** Null for anything but a colour such as "#262626". */
function schemeOf(background: string | undefined): Scheme | null {
  const match = /^#?([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(background ?? "");
  if (!match) return null;
  const [red, green, blue] = match.slice(1).map((part) => parseInt(part, 16));
  return 0.299 * red + 0.587 * green + 0.114 * blue < 128 ? "dark" : "light";
}

function officeScheme(): Scheme | null {
  try {
    return schemeOf(Office.context.officeTheme.bodyBackgroundColor);
  } catch {
    // Where the host has no theme to give, it is either missing or throws when asked for.
    return null;
  }
}

const systemDark = (): MediaQueryList => matchMedia("(prefers-color-scheme: dark)");
const forcedColours = (): MediaQueryList => matchMedia("(forced-colors: active)");
const moreContrast = (): MediaQueryList => matchMedia("(prefers-contrast: more)");

function currentScheme(): Scheme {
  // Forced colours overrule Office's, so the system alone knows what the background really is.
  const office = forcedColours().matches ? null : officeScheme();
  return office ?? (systemDark().matches ? "dark" : "light");
}

/** Excel raises no event when its theme changes, so look again whenever the user comes back to the pane. */
function subscribe(look: () => void): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  for (const query of [systemDark(), forcedColours(), moreContrast()]) {
    query.addEventListener("change", look, { signal });
  }
  window.addEventListener("focus", look, { signal });
  document.addEventListener("visibilitychange", look, { signal });
  document.documentElement.addEventListener("pointerenter", look, { signal });
  return () => stop.abort();
}

export function useTheme(): { scheme: Scheme; theme: Theme } {
  const scheme = useSyncExternalStore(subscribe, currentScheme);
  const sharp = useSyncExternalStore(subscribe, () => moreContrast().matches);
  return { scheme, theme: THEMES[scheme][sharp ? 1 : 0] };
}

/**
 * Each colour as [light, dark]. The hues follow Okabe and Ito's palette for colour-blind readers,
 * and every one has a contrast of at least 4.5 against its paper.
 */
export const SHADES = {
  paper: ["#ffffff", "#151a22"],
  ink: ["#1f2733", "#e4e9f0"],
  muted: ["#5b6675", "#9aa6b6"],
  grid: ["#e6e9ee", "#2a323e"],
  grey: ["#6b7685", "#8793a3"],
  blue: ["#0a6cc0", "#5cb3f5"],
  orange: ["#c45200", "#ff9a4d"],
  green: ["#008562", "#36cba0"],
  pink: ["#b04f92", "#e69fcb"],
  gold: ["#917200", "#f0e442"],
} as const;

/** Charts are drawn in the light colours, and `applyTheme` swaps them. */
export const COLOUR = {
  paper: SHADES.paper[0],
  ink: SHADES.ink[0],
  muted: SHADES.muted[0],
  grid: SHADES.grid[0],
  grey: SHADES.grey[0],
  blue: SHADES.blue[0],
  orange: SHADES.orange[0],
  green: SHADES.green[0],
  pink: SHADES.pink[0],
  gold: SHADES.gold[0],
};

/** `"auto"` follows the reader's light or dark setting. */
export type ChartTheme = "auto" | "light" | "dark";

const PAINTS = ["fill", "stroke"];

/**
 * Colours a finished chart and returns the CSS that it needs. Colours stay in plain attributes,
 * because editors and slide programs understand neither media queries nor CSS variables.
 */
export function applyTheme(svg: SVGSVGElement, theme: ChartTheme): string {
  const rules: string[] = [];
  for (const [light, dark] of theme === "light" ? [] : Object.values(SHADES)) {
    for (const paint of PAINTS) {
      const selector = `[${paint}="${light}"]`;
      const painted = Array.from(svg.querySelectorAll(selector));
      if (theme === "dark") for (const element of painted) element.setAttribute(paint, dark);
      else if (painted.length > 0) rules.push(`.pathcast-auto ${selector}{${paint}:${dark}}`);
    }
  }
  return rules.length > 0 ? `@media (prefers-color-scheme:dark){${rules.join("")}}` : "";
}

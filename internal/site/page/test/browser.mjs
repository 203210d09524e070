// Opens the page that $PAGE names in Chromium, which is $CHROMIUM or else on the PATH.
import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

export const pageURL = pathToFileURL(process.env.PAGE).href;

export const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
});

export const laptop = { viewport: { width: 1366, height: 680 }, colorScheme: "dark" };
export const tablet = { viewport: { width: 820, height: 1100 }, hasTouch: true, isMobile: true };

// shows waits until the terminal has some text.
export function shows(page, text) {
  const isThere = (text) => document.querySelector(".xterm-rows")?.textContent.replaceAll("\xa0", " ").includes(text);
  return page.waitForFunction(isThere, text);
}

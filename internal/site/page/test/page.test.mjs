import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { after, test } from "node:test";
import { browser, laptop, pageURL, shows, tablet } from "./browser.mjs";

after(() => browser.close());

// open fails the test if the page asks the network for anything, or logs an error.
async function open(t, address, device = laptop) {
  const page = await browser.newPage(device);
  const faults = [];
  page.on("request", (request) => /^(file|data|blob):/.test(request.url()) || faults.push(request.url()));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  t.after(async () => {
    await page.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(`${pageURL}#${address}`);
  await page.locator("#loading").waitFor({ state: "hidden" });
  return page;
}

async function press(page, keys) {
  for (const key of keys.split(" ")) await page.keyboard.press(key);
}

const reaches = (page, address) => page.waitForURL(`${pageURL}#${address}`);
const complains = (page, text) => page.locator("#error", { hasText: text }).waitFor();

function drop(page, name, text) {
  return page.evaluate(([name, text]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], name));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, [name, text]);
}

async function tapOn(page, text) {
  await shows(page, text);
  const box = await page.locator(".xterm-rows span", { hasText: text }).last().boundingBox();
  await page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2);
}

test("the page is one file of under 10 MB, with its notices", () => {
  assert.ok(statSync(process.env.PAGE).size < 10e6);
  const page = readFileSync(process.env.PAGE, "utf8");
  for (const credit of ["The Go Authors", "Charmbracelet", "xterm.js authors", "Bitstream", "SIL Open Font License"]) {
    assert.ok(page.includes(credit), credit);
  }
});

test("the tour steps, the address follows, and quitting leaves a way back", async (t) => {
  const page = await open(t, "");
  await press(page, "ArrowRight ArrowRight ArrowRight");
  await shows(page, "−54 − 65 = −119");
  await page.locator("#narration", { hasText: "The deepest drop in P1" }).waitFor({ state: "attached" });
  await reaches(page, "example=tour&k=4&step=4");
  await press(page, "Shift+Tab q"); // which must leave the keys with the viewer
  await shows(page, "step 1/");
  await page.goBack();
  await shows(page, "step 4/");
});

test("a link opens its moment, and a bad one the tour", async (t) => {
  const page = await open(t, "example=demo&k=4&step=8");
  await shows(page, "step 8/");
  await page.goto(`${pageURL}#example=<b>x`);
  await complains(page, '"<b>x"');
  await shows(page, "A first tour");
  await page.goto(`${pageURL}#example=demo&step=999`);
  await complains(page, "999");
  await shows(page, "A first tour");
});

test("a lesson is finished by touch alone, and stays so", async (t) => {
  const page = await open(t, "lesson=transport", tablet);
  const key = (name) => page.locator("#keypad").getByText(name, { exact: true }).tap();
  for (const number of [1, 2, 3]) {
    await shows(page, `page ${number} of`);
    await tapOn(page, "go on");
  }
  await reaches(page, "lesson=transport&step=4");
  for (const name of "2 enter enter ↓ ↓ ↓ ↓ enter enter".split(" ")) await key(name);
  await shows(page, "✓ finished");
  await page.reload();
  await page.getByRole("button", { name: "Lessons" }).tap();
  await shows(page, "✓ finished");
});

test("a dropped file opens, stays out of the address, and its pairs download", async (t) => {
  const page = await open(t, "file=jobs.csv&k=2");
  await complains(page, "drop it on the page");
  await drop(page, "jobs.csv", ",Mon,Tue,Wed\nLathe,3,5,9\nMill,6,4,7\nDrill,12,9,8\n");
  await shows(page, "Lathe");
  await press(page, "End");
  await page.waitForURL(/#file=jobs.csv&k=2&step=\d+$/);
  const download = page.waitForEvent("download");
  await press(page, "T s Enter");
  assert.equal((await download).suggestedFilename(), "pairs.csv");
  assert.match(readFileSync(await (await download).path(), "utf8"), /1,1,3,1,Lathe,Mon\n2,2,4,1,Mill,Tue/);
});

test("a chosen trace opens at its fault", async (t) => {
  const page = await open(t, "");
  const trace = '{"format":"monge-trace","version":1,"algorithm":"shrink","k":1,"instance":{"weights":[[1,5],[4,2]]}}\n' +
    '{"matching":[[1,1],[2,2]]}\n{"matching":[[2,2]]}\n';
  await page.locator("#chooser").setInputFiles({ name: "failure.jsonl", mimeType: "", buffer: Buffer.from(trace) });
  await shows(page, "failure.jsonl");
  await shows(page, "1 can be had");
});

test("an edit is in the link, and is not dropped without asking", async (t) => {
  const page = await open(t, "example=demo");
  await press(page, "e Enter 1 Enter Escape");
  await page.waitForURL(/#instance=/);
  await drop(page, "other.csv", "1,2\n3,1\n");
  await shows(page, "d discard");
  const download = page.waitForEvent("download");
  await press(page, "s Enter");
  await shows(page, "2×2");
  const saved = JSON.parse(readFileSync(await (await download).path(), "utf8"));
  await page.goBack();
  await shows(page, "6×6");
  assert.deepEqual(JSON.parse(Buffer.from(page.url().match(/instance=([^&]*)/)[1], "base64url")), saved);
});

test("the page follows the browser's language, colours and size", async (t) => {
  const page = await open(t, "", { ...laptop, locale: "ja-JP" });
  await shows(page, "ステップ");
  await page.getByRole("button", { name: "レッスン" }).waitFor();
  await page.emulateMedia({ colorScheme: "light" });
  await page.locator("html.light").waitFor();
  await page.setViewportSize({ width: 900, height: 400 });
  await page.waitForFunction(() => [24, 25].includes(document.querySelector(".xterm-rows").children.length));
  await page.locator(".xterm-accessibility-tree > :last-child", { hasText: "終了" }).waitFor({ state: "attached" });
});

test("long work shows its progress, and can be left", async (t) => {
  const page = await open(t, "random=arbitrary&n=1500&algo=general", tablet);
  await shows(page, "%");
  await press(page, "Escape");
  await shows(page, "A first tour");
  await page.goBack();
  await shows(page, "%");
  await tapOn(page, "quit");
  await shows(page, "A first tour");
});

test("work that cannot pause can be stopped", async (t) => {
  const page = await open(t, "");
  page.workers()[0].evaluate(() => { for (;;); }).catch(() => {}); // it ends only with the worker
  await page.getByRole("button", { name: "Stop" }).click();
  await shows(page, "step 1/");
  await press(page, "ArrowRight");
  await shows(page, "step 2/");
});

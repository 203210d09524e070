// Times the first frame from the start of loading, and a step from its key to the frame that shows it.
import { browser, laptop, pageURL, shows } from "./browser.mjs";

function report(work, times) {
  times.sort((a, b) => a - b);
  console.log(`${work}: median ${times[times.length >> 1].toFixed()} ms, slowest ${times.at(-1).toFixed()} ms`);
}

async function timeStep(step) {
  const started = performance.now();
  document.querySelector("textarea").dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight", keyCode: 39 }));
  while (!new RegExp(`step\\s${step}/`).test(document.querySelector(".xterm-rows").textContent)) {
    await new Promise(requestAnimationFrame);
  }
  return performance.now() - started;
}

for (const address of ["example=tour", "random=shifted&n=1500"]) {
  const loads = [], steps = [];
  for (let run = 0; run < 5; run++) {
    const page = await browser.newPage(laptop);
    await page.goto(`${pageURL}#${address}`);
    await shows(page, "step 1/");
    loads.push(await page.evaluate(() => performance.now()));
    for (let step = 2; step <= 16; step++) steps.push(await page.evaluate(timeStep, step));
    await page.close();
  }
  report(`${address}, first frame`, loads);
  report(`${address}, step`, steps);
}
await browser.close();

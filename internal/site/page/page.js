// Joins the browser to the viewer, which runs in a worker and decides everything. See ../viewer.

const $ = (selector) => document.querySelector(selector);
const root = document.documentElement;
const lightScheme = matchMedia("(prefers-color-scheme: light)");
const marksKey = "monge/finished-lessons";

// The type is as large as 80×24 allows, up to a size beyond which more cells are worth more.
const leastColumns = 80, leastRows = 24, widestCell = 12;
const cellPerEm = 1233 / 2048; // in DejaVu Sans Mono

const terminal = new Terminal({
  fontFamily: "Mono, Braille, monospace",
  screenReaderMode: true,
  scrollback: 0,
  allowProposedApi: true, // for the widths of Unicode 11
});
const fitter = new FitAddon.FitAddon();

let program, worker, silence, addressTimer;
let isReady = false;
let place = {};

function send(kind, fields) {
  if (isReady) worker.postMessage({ kind, ...fields });
}

// What the viewer can ask of the page.
const handlers = {
  pulse() {},
  ready() {
    isReady = true;
    sendSettings();
    sendSize();
    sendAddress();
    for (const button of document.querySelectorAll("nav button")) button.disabled = false;
  },
  exit() {
    worker.terminate();
    clearTimeout(silence);
    $("#loading").hidden = true;
    $("#broken").hidden = false;
  },
  output: ({ bytes }) => terminal.write(bytes),
  place(news) {
    if (news.isLight !== place.isLight) setTheme(news.isLight);
    if (news.narration !== place.narration) $("#narration").textContent = news.narration;
    place = news;
    root.lang = place.language;
    root.classList.toggle("narrated", place.narration !== "");
    document.title = place.title ? `${place.title} · monge` : "monge";
    $("#loading").hidden = true;
    clearTimeout(addressTimer); // browsers limit how often an address may change
    if (place.hasMoved) addressTimer = setTimeout(() => history.replaceState(null, "", "#" + place.address), 100);
  },
  visit({ address }) {
    history.pushState(null, "", "#" + address);
    clearMessages();
  },
  clear: clearMessages,
  error({ text }) {
    $("#error pre").textContent = text;
    $("#error").hidden = false;
  },
  finished({ name }) {
    try {
      localStorage.setItem(marksKey, readMarks() + name + "\n");
    } catch {
      $("#no-marks").hidden = false;
    }
  },
  download({ name, bytes }) {
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
};

function startWorker() {
  worker = new Worker(URL.createObjectURL(new Blob([$("#worker").textContent], { type: "text/javascript" })));
  worker.onerror = handlers.exit;
  worker.onmessage = ({ data }) => {
    // Some work cannot pause to take keys. The worker then falls silent, and can only be stopped from here.
    $("#busy").hidden = true;
    clearTimeout(silence);
    if (isReady) silence = setTimeout(() => ($("#busy").hidden = false), 1500);
    handlers[data.kind](data);
  };
  worker.postMessage(program);
}

function restart() {
  if (place.isUnsaved && !confirm($(`#unsaved [lang=${root.lang}]`).textContent)) return;
  if (!program) return location.reload();
  worker.terminate();
  isReady = false;
  handlers.visit({ address: "" });
  terminal.reset();
  startWorker();
}

function readMarks() {
  try {
    return localStorage.getItem(marksKey) ?? "";
  } catch {
    return ""; // storage is forbidden; the user is told on finishing a lesson
  }
}

function sendSettings() {
  send("settings", { language: navigator.language, isLight: lightScheme.matches, finished: readMarks() });
}

function sendSize() {
  send("size", { columns: terminal.cols, rows: terminal.rows });
}

function sendAddress() {
  clearTimeout(addressTimer);
  send("address", { address: location.hash.slice(1) });
}

async function sendFiles(list) {
  const read = async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  try {
    if (list.length > 0) send("files", { files: await Promise.all([...list].map(read)) });
  } catch (error) {
    handlers.error({ text: error.message });
  }
}

function clearMessages() {
  for (const message of $("#messages").children) message.hidden = true;
}

function setTheme(isLight) {
  root.classList.toggle("light", isLight);
  const colour = (name) => getComputedStyle(root).getPropertyValue(name);
  terminal.options.theme = { background: colour("--paper"), foreground: colour("--ink") };
}

// A cell is a whole number of the screen's pixels, or bars would show seams.
function fit() {
  for (let pixels = Math.round(widestCell * devicePixelRatio); pixels > 2; pixels--) {
    terminal.options.fontSize = pixels / devicePixelRatio / cellPerEm;
    const { cols, rows } = fitter.proposeDimensions() ?? {};
    if (cols >= leastColumns && rows >= leastRows) break;
  }
  fitter.fit();
}

async function copyLink() {
  if (!place.link) return void ($("#no-link").hidden = false);
  const link = location.href.split("#")[0] + "#" + place.link;
  try {
    await navigator.clipboard.writeText(link);
    $("#copied").hidden = false;
    setTimeout(() => ($("#copied").hidden = true), 2000);
  } catch {
    handlers.error({ text: link }); // to be copied by hand
  }
}

// The browser keeps its own shortcuts, such as reloading and zooming. F6 leaves the terminal, since Tab does not.
function isForViewer(event) {
  if (event.key === "Tab") event.preventDefault(); // xterm.js does that only without Shift
  if (event.key === "F6" && event.type === "keydown") {
    event.preventDefault();
    $("#lessons").focus();
  }
  return !event.ctrlKey && !event.metaKey && !/^F([2-9]|1\d)$/.test(event.key) || event.getModifierState("AltGraph");
}

function type(text) {
  $("#error").hidden = true;
  send("keys", { text });
}

function listen() {
  terminal.attachCustomKeyEventHandler(isForViewer);
  terminal.onData(type);
  terminal.onResize(sendSize);
  new ResizeObserver(fit).observe($("#terminal"));
  lightScheme.onchange = onstorage = sendSettings;
  onhashchange = sendAddress;
  onbeforeunload = (event) => void (place.isUnsaved && event.preventDefault());

  ondragover = ondragleave = ondrop = (event) => {
    event.preventDefault();
    $("main").classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") sendFiles(event.dataTransfer.files);
  };
  $("#chooser").onchange = ({ target }) => sendFiles(target.files).then(() => (target.value = ""));
  $("#open").onclick = () => $("#chooser").click();
  $("#lessons").onclick = () => send("lessons");
  $("#copy").onclick = copyLink;
  $("#about").onclick = () => $("dialog").showModal();
  for (const button of document.querySelectorAll(".close")) button.onclick = clearMessages;
  for (const button of document.querySelectorAll("#keypad button")) {
    button.onclick = () => type(button.getAttribute("value") ?? button.textContent);
  }
  $("#keyboard").onclick = () => {
    terminal.blur();
    const isWanted = terminal.textarea.inputMode === "none";
    terminal.textarea.inputMode = isWanted ? "text" : "none";
    terminal.options.screenReaderMode = !isWanted; // that mode ignores what some touch keyboards send
  };
  onclick = $("dialog").onclose = () => void (getSelection().isCollapsed && terminal.focus());
}

function unpack(id) {
  const unzip = (packed) => packed.body.pipeThrough(new DecompressionStream("gzip"));
  const headers = { "Content-Type": "application/wasm" }; // which compiling asks for, and fonts ignore
  return fetch("data:;base64," + $(id).textContent).then((packed) => new Response(unzip(packed), { headers }));
}

async function addFont(family, id, weight) {
  const data = await (await unpack(id)).arrayBuffer();
  const tight = { ascentOverride: "91%", descentOverride: "22%" }; // so that the blocks of two rows meet
  document.fonts.add(await new FontFace(family, data, { weight, ...tight }).load());
}

async function start() {
  const compiled = WebAssembly.compileStreaming(unpack("#program"));
  await Promise.all([addFont("Mono", "#regular", "400"), addFont("Mono", "#bold", "700"), addFont("Braille", "#braille", "400 700")]);
  terminal.loadAddon(fitter);
  terminal.loadAddon(new Unicode11Addon.Unicode11Addon());
  terminal.unicode.activeVersion = "11";
  setTheme(lightScheme.matches);
  terminal.open($("#terminal"));
  if (matchMedia("(pointer: coarse)").matches) terminal.textarea.inputMode = "none";
  terminal.focus();
  listen();
  program = await compiled;
  startWorker();
}

for (const button of document.querySelectorAll(".restart")) button.onclick = restart;
start().catch((error) => {
  $("#loading").hidden = true;
  $("#broken").hidden = false;
  handlers.error({ text: error.message });
});

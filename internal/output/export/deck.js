const slides = [...document.querySelectorAll("section")];
let current = 0;

/** @param {number} index */
function show(index) {
  const stepsOn = index === current + 1 && index < slides.length;
  slides[current].classList.remove("current");
  current = Math.max(0, Math.min(index, slides.length - 1));
  slides[current].classList.add("current");
  history.replaceState(null, "", "#" + slides[current].id);
  if (stepsOn && !matchMedia("(prefers-reduced-motion: reduce)").matches) {
    for (const swing of slides[current].querySelectorAll("animate")) swing.beginElement();
  }
}

function showLinked() {
  show(slides.findIndex((slide) => "#" + slide.id === location.hash));
}

const pace = 2500; // milliseconds a slide
let timer = 0;
let loops = false;

/** @param {boolean} plays */
function setPlaying(plays) {
  clearInterval(timer);
  timer = plays ? setInterval(advance, pace) : 0;
  document.documentElement.classList.toggle("playing", plays);
}

function advance() {
  if (current < slides.length - 1) show(current + 1);
  else if (loops) show(0);
  else setPlaying(false);
}

/** @param {number} by */
function turn(by) {
  setPlaying(false);
  show(current + by);
}

/** @type {Record<string, number>} */
const moves = {
  ArrowRight: 1, ArrowDown: 1, PageDown: 1, " ": 1,
  ArrowLeft: -1, ArrowUp: -1, PageUp: -1,
  Home: -slides.length, End: slides.length,
};

addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  if (event.key === "f") document.documentElement.requestFullscreen();
  if (event.key === "p") {
    if (!timer && current === slides.length - 1) show(0);
    setPlaying(!timer);
  }
  if (event.key === "l") loops = document.documentElement.classList.toggle("looping");
  if (event.key in moves) {
    event.preventDefault();
    turn(moves[event.key]);
  }
});
addEventListener("click", (event) => {
  if (getSelection()?.isCollapsed) turn(event.clientX < innerWidth / 3 ? -1 : 1);
});
addEventListener("hashchange", showLinked);
document.documentElement.classList.add("slides");
showLinked();

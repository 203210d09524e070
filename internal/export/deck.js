const slides = [...document.querySelectorAll("section")];
let current = 0;

/** @param {number} index */
function show(index) {
  slides[current].classList.remove("current");
  current = Math.max(0, Math.min(index, slides.length - 1));
  slides[current].classList.add("current");
  history.replaceState(null, "", "#" + slides[current].id);
}

function showLinked() {
  show(slides.findIndex((slide) => "#" + slide.id === location.hash));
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
  if (event.key in moves) {
    event.preventDefault();
    show(current + moves[event.key]);
  }
});
addEventListener("click", (event) => {
  if (getSelection()?.isCollapsed) show(current + (event.clientX < innerWidth / 3 ? -1 : 1));
});
addEventListener("hashchange", showLinked);
document.documentElement.classList.add("slides");
showLinked();

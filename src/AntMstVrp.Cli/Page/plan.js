"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const map = document.getElementById("map");
const details = document.getElementById("details");
const view = map ? mapView() : null;
let chosen = null;

function chooseRoute(route) {
  chosen = route;
  document.body.classList.toggle("choosing", route !== null);
  for (const element of all("[data-route]")) element.classList.toggle("chosen", element.dataset.route === route);
  for (const button of all("#routes button")) button.setAttribute("aria-pressed", button.dataset.route === route);
  view?.placeNames();
}

// A stop's details are its row on the driver's sheet.
function showStop(node) {
  const row = document.querySelector(`.sheet.chosen tr[data-node="${node}"]`) ?? document.querySelector(`.sheet tr[data-node="${node}"]`);
  for (const marker of all(".picked")) marker.classList.remove("picked");
  details.hidden = !row;
  if (!row) return;
  map?.querySelector(`[data-node="${node}"]`).classList.add("picked");
  const vehicle = document.createElement("p");
  vehicle.textContent = `${row.closest(".sheet").querySelector("h2").textContent} · ${row.cells[0].textContent}`;
  details.lastElementChild.replaceChildren(vehicle, ...[...row.cells].map(cell => cell.cloneNode(true)));
}

function pick(target) {
  const node = target.closest("[data-node]")?.dataset.node;
  const route = target.closest("[data-route]")?.dataset.route ?? null;
  if (node) return showStop(node);
  showStop(null);
  chooseRoute(route === chosen ? null : route);
}

function printSheet(sheet) {
  document.body.classList.toggle("printing-one", sheet !== null);
  for (const other of all(".sheet")) other.classList.toggle("printed", other === sheet);
  print();
}

function mapView() {
  const mostNames = 150, deepestZoom = 1e5, tapDistance = 5;
  const box = map.viewBox.baseVal;
  const whole = { x: box.x, y: box.y, width: box.width, height: box.height };
  const scale = document.getElementById("scale");
  const pointers = new Map();
  const markers = all(".marker", map).filter(marker => marker.querySelector(".name")).map(marker => {
    const { e: x, f: y } = marker.transform.baseVal[0].matrix;
    return { marker, x, y, letters: marker.querySelector(".name").textContent.length, route: marker.parentNode.dataset.route };
  }).reverse();
  let travelled = 0, pressed = null;

  const unitsPerPixel = () => Math.max(box.width / map.clientWidth, box.height / map.clientHeight);
  const toMap = (x, y) => new DOMPoint(x, y).matrixTransform(map.getScreenCTM().inverse());

  function redraw() {
    const unit = unitsPerPixel(), distance = 120 * unit * map.dataset.scale, power = 10 ** Math.floor(Math.log10(distance));
    const length = power * [5, 2, 1].find(step => step * power <= distance);
    map.style.setProperty("--u", unit);
    scale.style.width = `${length / map.dataset.scale / unit}px`;
    scale.textContent = `${Number(length.toPrecision(1))} ${map.dataset.unit}`;
    placeNames();
  }

  // Names are shown where they cover no other name or marker, so more of them appear as the map zooms in.
  function placeNames() {
    const { a: zoom, e: left, f: top } = map.getScreenCTM(), frame = map.getBoundingClientRect();
    const spot = ({ x, y }) => ({ x: x * zoom + left, y: y * zoom + top });
    const inView = ({ x, y }) => x > frame.left && x < frame.right && y > frame.top && y < frame.bottom;
    const shown = markers.filter(stop => inView(spot(stop)) && (chosen === null || (stop.route ?? chosen) === chosen));
    const taken = shown.map(stop => ({ x: spot(stop).x - 9, y: spot(stop).y, width: 18 }));
    const isFree = label => label.x > frame.left && label.x + label.width < frame.right
      && !taken.some(other => Math.abs(other.y - label.y) < 14 && other.x < label.x + label.width && label.x < other.x + other.width);
    for (const marker of all(".named", map)) marker.classList.remove("named");
    for (const stop of shown.length <= mostNames ? shown : []) {
      const { x, y } = spot(stop), width = 6.5 * stop.letters;
      const label = [{ x: x + 12, y, width }, { x: x - 12 - width, y, width }].find(isFree);
      if (!label) continue;
      taken.push(label);
      stop.marker.classList.add("named");
      stop.marker.querySelector(".name").setAttribute("x", label.x > x ? 12 : -12);
      stop.marker.querySelector(".name").setAttribute("text-anchor", label.x > x ? "start" : "end");
    }
  }

  function zoomBy(factor, centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 }) {
    const shrink = Math.min(4 * whole.width, Math.max(whole.width / deepestZoom, box.width / factor)) / box.width;
    box.x = centre.x - (centre.x - box.x) * shrink;
    box.y = centre.y - (centre.y - box.y) * shrink;
    box.width *= shrink;
    box.height *= shrink;
    redraw();
  }

  function panBy(right, down) {
    box.x -= right * unitsPerPixel();
    box.y -= down * unitsPerPixel();
    redraw();
  }

  function fit() {
    Object.assign(box, whole);
    redraw();
  }

  map.addEventListener("wheel", event => {
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), toMap(event.clientX, event.clientY));
  }, { passive: false });
  map.addEventListener("pointerdown", event => {
    if (pointers.size === 0) [travelled, pressed] = [0, event.target];
    pointers.set(event.pointerId, event);
    map.setPointerCapture(event.pointerId);
  });
  map.addEventListener("pointermove", event => {
    const before = pointers.get(event.pointerId);
    if (!before) return;
    const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    const other = [...pointers.values()].find(pointer => pointer !== before);
    pointers.set(event.pointerId, event);
    travelled += apart(event, before);
    if (other) zoomBy(apart(event, other) / apart(before, other) || 1, toMap(other.clientX, other.clientY));
    else panBy(event.clientX - before.clientX, event.clientY - before.clientY);
  });
  map.addEventListener("pointerup", event => {
    if (pointers.delete(event.pointerId) && pointers.size === 0 && travelled < tapDistance) pick(pressed);
  });
  map.addEventListener("pointercancel", event => pointers.delete(event.pointerId));
  map.addEventListener("keydown", event => {
    const step = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[event.key];
    if (!step) return;
    event.preventDefault();
    panBy(...step);
  });
  document.getElementById("in").addEventListener("click", () => zoomBy(1.6));
  document.getElementById("out").addEventListener("click", () => zoomBy(1 / 1.6));
  document.getElementById("fit").addEventListener("click", fit);
  new ResizeObserver(() => map.clientWidth && redraw()).observe(map.parentNode);
  matchMedia("print").addEventListener("change", () => map.clientWidth && redraw());
  return { placeNames };
}

for (const part of all("#routes, #timeline")) part.addEventListener("click", event => pick(event.target));
for (const button of all(".print")) button.addEventListener("click", () => printSheet(button.closest(".sheet")));
details.firstElementChild.addEventListener("click", () => showStop(null));
addEventListener("keydown", event => event.key === "Escape" && pick(document.body));
addEventListener("afterprint", () => document.body.classList.remove("printing-one"));

"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

// Pans and zooms the map, and names what is in view. onTap gets the marker, flag or line that was tapped, or the map.
function mapView(map, onTap) {
  const mostNames = 150, deepestZoom = 1e5, tapDistance = 6, reach = 16, sameSpot = 12, buttonsHeight = 40;
  const paper = { width: 700, height: 470 };
  const box = map.viewBox.baseVal, whole = { x: box.x, y: box.y, width: box.width, height: box.height };
  const scale = document.getElementById("scale"), hint = document.getElementById("hint");
  const canBeCrowded = map.classList.contains("crowded");
  const markers = all(".marker", map).reverse().map(element => {
    const { e: x, f: y } = element.transform.baseVal[0].matrix, name = element.querySelector(".name");
    const shift = ["--x", "--y"].map(axis => parseFloat(element.firstElementChild.style.getPropertyValue(axis)) || 0);
    return { element, x, y, shift, name, node: element.dataset.node, route: element.parentNode.dataset.route };
  });
  let chosen = null, home = whole, beforePrint = null, nextFrame = 0, hintTimer = 0;

  const frame = () => beforePrint ? paper : map.getBoundingClientRect();
  const unitsPerPixel = (size = frame()) => Math.max(box.width / size.width, box.height / size.height);
  const toMap = ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(map.getScreenCTM().inverse());
  const markerOf = node => markers.find(marker => marker.node === node);
  const isShown = marker => beforePrint || chosen === null || (marker.route ?? chosen) === chosen;

  function redraw() {
    const size = frame(), unit = unitsPerPixel(size);
    if (!Number.isFinite(unit)) return;
    const distance = 120 * unit * map.dataset.scale, power = 10 ** Math.floor(Math.log10(distance));
    const length = power * [5, 2, 1].find(step => step * power <= distance);
    const inMetres = map.dataset.unit === "km" && length < 1;
    map.style.setProperty("--u", unit);
    scale.style.width = `${length / map.dataset.scale / unit}px`;
    scale.textContent =
      `${Number((inMetres ? 1000 * length : length).toPrecision(1))} ${inMetres ? "m" : map.dataset.unit}`;
    placeNames(size, unit);
  }

  function show(area) {
    Object.assign(box, area);
    cancelAnimationFrame(nextFrame);
    nextFrame = requestAnimationFrame(redraw);
  }

  // Names are shown where they cover no other name or marker, so more of them appear as the map zooms in.
  function placeNames({ width, height }, unit) {
    const inView = markers.map(marker => ({
      marker,
      x: (marker.x - box.x - box.width / 2) / unit + width / 2 + marker.shift[0],
      y: (marker.y - box.y - box.height / 2) / unit + height / 2 + marker.shift[1],
    })).filter(({ x, y }) => x > 0 && x < width && y > 0 && y < height);
    map.classList.toggle("crowded", canBeCrowded && (inView.length > mostNames || chosen !== null));
    for (const element of all(".named", map)) element.classList.remove("named");
    const spots = inView.filter(({ marker }) => isShown(marker));
    if (spots.length > mostNames) return;

    const taken = spots.map(({ x, y }) => ({ x: x - 9, y, width: 18 }));
    const covers = (a, b) => Math.abs(a.y - b.y) < 15 && a.x < b.x + b.width && b.x < a.x + a.width;
    const isFree = label => label.x > 0 && label.x + label.width < width && !taken.some(other => covers(label, other));
    for (const { marker, x, y } of spots.filter(spot => spot.marker.name)) {
      const length = 6.8 * marker.name.textContent.length;
      const label = [x + 13, x - 13 - length].map(left => ({ x: left, y, width: length })).find(isFree);
      if (!label) continue;
      taken.push(label);
      marker.element.classList.add("named");
      marker.name.setAttribute("x", label.x > x ? 13 : -13);
      marker.name.setAttribute("text-anchor", label.x > x ? "start" : "end");
    }
  }

  function zoomBy(factor, centre = { x: box.x + box.width / 2, y: box.y + box.height / 2 }) {
    const side = Math.max(box.width, box.height), full = Math.max(whole.width, whole.height);
    const shrink = Math.min(4 * full, Math.max(full / deepestZoom, side / factor)) / side;
    const x = centre.x - (centre.x - box.x) * shrink, y = centre.y - (centre.y - box.y) * shrink;
    show({ x, y, width: box.width * shrink, height: box.height * shrink });
  }

  const panBy = (right, down) => show({ x: box.x - right * unitsPerPixel(), y: box.y - down * unitsPerPixel() });

  function choose(route) {
    chosen = route;
    const line = route === null ? null : map.querySelector(`.route[data-route="${route}"]`);
    home = line ? areaOf(all("polyline", line).flatMap(part => [...part.points])) : whole;
    // The chosen route goes on top of the others, and stays below the depots.
    if (line) all(".route", map).at(-1).after(line);
    fit();
  }

  // On a narrow map the buttons take a band at the top, which the routes keep clear of.
  function fit() {
    const { width, height } = frame(), band = width < 700 ? buttonsHeight : 0;
    const added = band * Math.max(home.width / width, home.height / (height - band)) || 0;
    show({ ...home, y: home.y - added, height: home.height + added });
  }

  function areaOf(points) {
    const range = axis => points.reduce(([low, high], point) =>
      [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]);
    const [left, right] = range("x"), [top, bottom] = range("y"), margin = 0.1 * Math.max(1, right - left, bottom - top);
    return { x: left - margin, y: top - margin, width: right - left + 2 * margin, height: bottom - top + 2 * margin };
  }

  function centreOn(node) {
    const { x, y } = markerOf(node);
    show({ x: x - box.width / 2, y: y - box.height / 2 });
  }

  // Moves the map if a card covers a node or its surroundings.
  function uncover(node, card) {
    const clearance = 50, marker = markerOf(node);
    const { x, y } = new DOMPoint(marker.x, marker.y).matrixTransform(map.getScreenCTM());
    const right = card.right + clearance - x, up = y + clearance - card.top;
    if (right <= 0 || up <= 0) return;
    if (x + right + clearance < frame().right) panBy(right, 0);
    else if (y - up > frame().top) panBy(0, -up);
  }

  // The other nodes at the same address, or too near to be told apart at this zoom.
  function beside(node) {
    const own = markerOf(node), radius = sameSpot * unitsPerPixel();
    const distance = other => Math.hypot(other.x - own.x, other.y - own.y);
    const isNear = other => other !== own && (distance(other) === 0 || (distance(other) < radius && isShown(other)));
    return markers.filter(isNear).reverse().sort((a, b) => distance(a) - distance(b))
      .map(other => ({ node: other.node, isSameAddress: distance(other) === 0 }));
  }

  // A finger is wider than a dot, so a tap beside one counts.
  function tapped(event, target) {
    const point = toMap(event), distance = marker => Math.hypot(marker.x - point.x, marker.y - point.y);
    const nearest = markers.filter(isShown).reduce((best, marker) => distance(marker) < distance(best) ? marker : best);
    const isNear = distance(nearest) < reach * unitsPerPixel();
    onTap(target.closest(".marker, .flag") ?? (isNear ? nearest.element : target));
  }

  function flash(text) {
    Object.assign(hint, { textContent: text, hidden: false });
    clearTimeout(hintTimer);
    hintTimer = setTimeout(() => hint.hidden = true, 1200);
  }

  // Where the map scrolls with the page, the wheel and one finger scroll the page too.
  map.addEventListener("wheel", event => {
    const isPinned = getComputedStyle(map.parentNode).position === "sticky";
    if (!isPinned && !event.ctrlKey && !event.metaKey) return flash("Hold Ctrl to zoom the map");
    event.preventDefault();
    zoomBy(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.002)), toMap(event));
  }, { passive: false });

  let fingers = null, drag = null;
  const grip = ([a, b]) => ({
    clientX: (a.clientX + b.clientX) / 2,
    clientY: (a.clientY + b.clientY) / 2,
    span: Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY),
  });
  for (const type of ["touchstart", "touchmove", "touchend"]) {
    map.addEventListener(type, event => {
      const before = fingers;
      fingers = event.touches.length === 2 ? grip(event.touches) : null;
      if (!fingers) return;
      if (event.cancelable) event.preventDefault();
      drag = null;
      if (!before) return;
      panBy(fingers.clientX - before.clientX, fingers.clientY - before.clientY);
      zoomBy(fingers.span / before.span || 1, toMap(fingers));
    }, { passive: false });
  }

  map.addEventListener("pointerdown", event => {
    drag = event.isPrimary ? { last: event, target: event.target, travelled: 0 } : null;
    map.setPointerCapture(event.pointerId);
  });
  map.addEventListener("pointermove", event => {
    if (!drag) return;
    const right = event.clientX - drag.last.clientX, down = event.clientY - drag.last.clientY;
    Object.assign(drag, { last: event, travelled: drag.travelled + Math.hypot(right, down) });
    if (event.pointerType !== "touch") panBy(right, down);
    else if (drag.travelled > 5 * tapDistance) flash("Move the map with two fingers");
  });
  map.addEventListener("pointerup", event => {
    if (drag?.travelled < tapDistance) tapped(event, drag.target);
    drag = null;
  });
  map.addEventListener("pointercancel", () => drag = null);
  map.addEventListener("keydown", event => {
    const step = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] }[event.key];
    if (!step) return;
    event.preventDefault();
    panBy(...step);
  });
  document.getElementById("in").addEventListener("click", () => zoomBy(1.6));
  document.getElementById("out").addEventListener("click", () => zoomBy(1 / 1.6));
  document.getElementById("fit").addEventListener("click", fit);
  new ResizeObserver(redraw).observe(map.parentNode);

  // On paper the map shows the whole plan, whatever the screen shows.
  function setPrinting(isPrinting) {
    if (isPrinting === (beforePrint !== null)) return;
    const present = { x: box.x, y: box.y, width: box.width, height: box.height };
    Object.assign(box, isPrinting ? whole : beforePrint);
    beforePrint = isPrinting ? present : null;
    map.querySelector(`.route[data-route="${chosen}"]`)?.classList.toggle("chosen", !isPrinting);
    redraw();
  }
  addEventListener("beforeprint", () => setPrinting(true));
  addEventListener("afterprint", () => setPrinting(false));
  matchMedia("print").addEventListener("change", event => setPrinting(event.matches));
  return { choose, centreOn, uncover, beside };
}

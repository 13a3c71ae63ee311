
// The address holds what is chosen, as #vehicle-3 or #stop-17, so that it can be sent on, reloaded and undone.
const map = document.getElementById("map"), details = document.getElementById("details");
const view = map && mapView(map, tapOnMap);
const rowOf = node => ["chosen", "sheet"].map(kind => document.querySelector(`#side .${kind} tr[data-node="${node}"]`))
  .find(Boolean);
const isAtDesk = () => !map || getComputedStyle(map.parentNode).position === "sticky";
let listScroll = 0;

function go(address) {
  if (location.hash !== address) history.pushState(null, "", address);
  follow();
}

function follow() {
  const wasChoosing = document.body.classList.contains("choosing");
  const node = /^#stop-(\d+)$/.exec(location.hash)?.[1], row = node && rowOf(node);
  const sheet = row ? row.closest(".sheet") : all(".sheet").find(part => `#${part.id}` === location.hash);
  const route = sheet?.dataset.route ?? null;
  if (!wasChoosing) listScroll = scrollY;
  chooseRoute(route);
  if (row) view?.centreOn(node);

  if (!sheet) scrollTo(0, wasChoosing ? listScroll : scrollY);
  else if (row && isAtDesk()) row.scrollIntoView({ block: "center" });
  else if (route === null && !row) sheet.scrollIntoView();
  else if (isAtDesk()) scrollTo(0, 0);
  else map.scrollIntoView();
  showStop(row ? node : null);
}

function chooseRoute(route) {
  document.body.classList.toggle("choosing", route !== null);
  for (const element of all(".chosen")) element.classList.remove("chosen");
  for (const element of all(`[data-route="${route}"]`)) element.classList.add("chosen");
  view?.choose(route);
}

// A stop's details are its row on the driver's sheet.
function showStop(node) {
  const row = node && rowOf(node);
  for (const element of all(".picked")) element.classList.remove("picked");
  row?.classList.add("picked");
  if (!map) return;
  details.hidden = !row;
  if (!row) return;
  const marker = map.querySelector(`[data-node="${node}"]`);
  marker.classList.add("picked");
  marker.parentNode.append(marker);
  const copy = row.cloneNode(true), isStop = row.classList.contains("stop");
  if (!isStop) all("[data-label]", copy).forEach(cell => cell.remove());
  const vehicle = make("a", { className: "vehicle", href: `#stop-${node}` }, whereAndWhen(row));
  details.lastElementChild.replaceChildren(isStop ? vehicle : "", copy, ...neighbours(node));
  details.scrollTop = 0;
  view.uncover(node, details.getBoundingClientRect());
}

function neighbours(node) {
  const mostNearby = 6, others = view.beside(node).filter(other => rowOf(other.node));
  const link = other => make("a", { href: `#stop-${other.node}` }, rowOf(other.node).querySelector("b").textContent);
  return [
    ["Also at this address", others.filter(other => other.isSameAddress)],
    ["Close by", others.filter(other => !other.isSameAddress).slice(0, mostNearby)],
  ].filter(([, stops]) => stops.length > 0)
    .map(([heading, stops]) => make("p", { className: "others" }, heading, ...stops.map(link)));
}

function tapOnMap(target) {
  const route = target.closest("[data-route]")?.dataset.route;
  if (target.dataset.node || route === undefined) showStop(target.dataset.node);
  else go(`#${document.querySelector(`.sheet[data-route="${route}"]`).id}`);
}

function printSheet(sheet) {
  document.body.classList.toggle("printing-one", sheet !== null);
  for (const other of all(".sheet")) other.classList.toggle("printed", other === sheet);
  print();
}

addEventListener("click", event => {
  const link = event.target.closest("a"), row = event.target.closest("#side tr[data-node]");
  if (link?.getAttribute("href").startsWith("#") && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    go(link.hash);
  } else if (event.target.matches(".print")) {
    printSheet(event.target.closest(".sheet"));
  } else if (event.target.matches("#details > button")) {
    showStop(null);
  } else if (row && !link && map && isAtDesk() && getSelection().isCollapsed) {
    view.centreOn(row.dataset.node);
    showStop(row.dataset.node);
  }
});
addEventListener("pointerover", event => {
  const route = event.target.closest("#routes > a")?.dataset.route;
  map?.querySelector(".hovered")?.classList.remove("hovered");
  if (route) map?.querySelector(`.route[data-route="${route}"]`).classList.add("hovered");
});
addEventListener("keydown", event => {
  if (event.target.matches("input")) return;
  if (event.key === "Escape") document.querySelector(".chosen") ? go("#all") : showStop(null);
  if (event.key !== "/") return;
  event.preventDefault();
  document.querySelector("#search input").focus();
});
addEventListener("afterprint", () => document.body.classList.remove("printing-one"));
addEventListener("hashchange", follow);
// The browser's own jump to the sheet comes last, and would leave the map out of view.
addEventListener("load", () => requestAnimationFrame(() => location.hash && follow()));
history.scrollRestoration = "manual";
document.body.classList.add("live");
startSearch(document.getElementById("search"));
follow();

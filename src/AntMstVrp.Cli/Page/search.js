
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};

// The vehicle, the place on its route and the time of a row of a sheet.
function whereAndWhen(row) {
  const sheet = row.closest(".sheet"), mark = row.cells[0].textContent;
  const time = row.querySelector("[data-label=Arrive]")?.textContent;
  const parts = [sheet.querySelector("h2").textContent, sheet.querySelector(".crew")?.textContent];
  return [...parts, sheet.dataset.route && `stop ${mark}`, time].filter(Boolean).join(" · ");
}

// Finds stops by any words of their names and details, and vehicles by those of their titles and drivers.
function startSearch(form) {
  const mostShown = 30, input = form.querySelector("input"), list = document.getElementById("found");
  const plain = text => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ß", "ss");
  let entries = null, current = 0;

  const entry = (element, name, rest) => ({ element, name, rest, key: plain(name), text: plain(`${name} ${rest}`) });
  const readEntries = () => [
    ...all(".sheet[data-route]").map(sheet =>
      entry(sheet, sheet.querySelector("h2").textContent, sheet.querySelector(".crew")?.textContent ?? "")),
    ...all(".sheet tr.stop").map(row =>
      entry(row, row.querySelector("b").textContent, all(".who > span", row).map(part => part.textContent).join(" · "))),
  ];

  function find(query) {
    const words = query.split(/\s+/), digits = /^[\d\s()+-]{6,}$/.test(query) ? query.replace(/\D/g, "") : null;
    const matches = ({ text }) =>
      words.every(word => text.includes(word)) || (digits && text.replace(/[\s()-]/g, "").includes(digits));
    const rank = ({ key, text }) => [
      key === query, key.startsWith(query), key.includes(query), words.every(word => key.includes(word)),
      text.includes(query), true,
    ].indexOf(true);
    return (entries ??= readEntries()).filter(matches).sort((a, b) => rank(a) - rank(b) || a.key.length - b.key.length);
  }

  function option({ element, name, rest }, index) {
    const sheet = element.closest(".sheet"), isStop = element !== sheet;
    const href = isStop ? `#stop-${element.dataset.node}` : `#${sheet.id}`;
    const lines = [isStop && whereAndWhen(element), rest].filter(Boolean).map(line => make("span", {}, line));
    const link = make("a", { href, id: `found-${index}`, role: "option", tabIndex: -1 }, make("b", {}, name), ...lines);
    link.style.setProperty("--c", sheet.style.getPropertyValue("--c") || "var(--alert)");
    return link;
  }

  function highlight(index) {
    const options = all("a", list);
    current = (index + options.length) % options.length || 0;
    options.forEach((link, at) => link.ariaSelected = at === current);
    options[current]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", options[current]?.id ?? "");
  }

  function setOpen(isOpen) {
    list.hidden = !isOpen;
    input.ariaExpanded = isOpen;
  }

  function update() {
    const query = plain(input.value).trim(), found = query ? find(query) : [];
    const note = found.length === 0 ? "Nothing found" : found.length > mostShown ? `and ${found.length - mostShown} more` : "";
    list.replaceChildren(...found.slice(0, mostShown).map(option), ...note ? [make("p", {}, note)] : []);
    setOpen(query !== "");
    highlight(0);
  }

  input.addEventListener("input", update);
  input.addEventListener("focus", update);
  input.addEventListener("blur", () => setOpen(false));
  input.addEventListener("keydown", event => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    highlight(current + step);
  });
  form.addEventListener("submit", event => {
    event.preventDefault();
    all("a", list)[current]?.click();
  });
  list.addEventListener("mousedown", event => event.preventDefault());
  list.addEventListener("click", () => input.blur());
}

"use strict";

// An answer must not undo what the user did while it was on its way.
htmx.registerExtension("keep-what-the-user-did", {
  htmx_before_morph_attr(element, { attrName, newValue }) {
    const isTyping = attrName === "value" && element.matches("input:not([type=hidden])");
    const isFolding = attrName === "open" && newValue === null;
    const isZoom = attrName === "style" && element.matches(".viewport");
    return !(isTyping || isFolding || isZoom);
  },
});

const element = (id) => document.getElementById(id);

function complain(text) {
  const banner = element("offline");
  banner.dataset.usual ??= banner.textContent;
  banner.textContent = text ?? banner.dataset.usual;
  banner.hidden = false;
}

// A refusal of the whole request would replace the page, and what was typed with it.
document.addEventListener("htmx:after:request", (event) => {
  const { response, text } = event.detail.ctx;
  if (response.status >= 400) {
    event.preventDefault();
    complain(refusalIn(text));
  }
});
document.addEventListener("htmx:error", (event) => {
  if (event.detail.error?.name !== "AbortError") complain();
});

function refusalIn(html) {
  return new DOMParser().parseFromString(html, "text/html").querySelector(".refusal [role=alert]")?.textContent;
}

function zoom(viewport, step) {
  const before = Number(viewport.style.getPropertyValue("--zoom") || 1);
  const after = step ? Math.min(Math.max(before * 1.5 ** step, 1), 12) : 1;
  const [x, y] = [viewport.clientWidth / 2, viewport.clientHeight / 2];
  const [left, top] = [viewport.scrollLeft + x, viewport.scrollTop + y];
  viewport.style.setProperty("--zoom", after);
  viewport.scrollTo((left * after) / before - x, (top * after) / before - y);
}

function save(link, blob, name) {
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
}

// Fetched, not followed, so that the link can show that it is working and an error stays on the page.
async function download(link) {
  link.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(link.href);
    if (!response.ok) return complain(refusalIn(await response.text()));
    const name = response.headers.get("Content-Disposition").split('"')[1];
    save(document.createElement("a"), await response.blob(), name);
  } catch {
    complain();
  } finally {
    link.removeAttribute("aria-busy");
  }
}

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-zoom]");
  if (button) zoom(button.closest(".sheet").querySelector(".viewport"), Number(button.dataset.zoom));
  const link = event.target.closest("[data-download]");
  if (link) {
    event.preventDefault();
    // The link holds the task as it was before the last keystrokes.
    const url = new URL(link.href);
    url.search = new URLSearchParams([...new FormData(element("task"))].filter(([, value]) => value));
    link.href = url;
    if (!link.hasAttribute("aria-busy")) download(link);
  }
});

document.addEventListener("keydown", (event) => {
  const step = { "+": 1, "=": 1, "-": -1, 0: 0 }[event.key];
  if (step !== undefined && !event.ctrlKey && event.target.matches(".viewport")) zoom(event.target, step);
});

document.addEventListener("pointermove", (event) => {
  const isDragging = event.buttons === 1 && event.pointerType === "mouse";
  if (isDragging) event.target.closest(".viewport")?.scrollBy(-event.movementX, -event.movementY);
});

async function* jsonLines(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
  if (rest) yield JSON.parse(rest);
}

function report(lines, kind = "") {
  const paragraph = (line) => Object.assign(document.createElement("p"), { textContent: line, className: kind });
  element("report").replaceChildren(...lines.map(paragraph));
}

async function runBatch(form) {
  const [button, progress, archive] = [form.querySelector("button"), element("progress"), element("archive")];
  [button.disabled, progress.hidden, archive.hidden] = [true, false, true];
  progress.removeAttribute("value");
  report([]);
  try {
    const headers = { Accept: "application/x-ndjson" };
    const response = await fetch(form.action, { method: "POST", body: new FormData(form), headers });
    for await (const event of jsonLines(response)) {
      if (event.error) {
        report([`${event.error.key}: ${event.error.message}`], "complaint");
      } else if (event.archive) {
        report(event.report);
        const bytes = Uint8Array.from(atob(event.archive), (letter) => letter.charCodeAt(0));
        archive.hidden = false;
        save(archive, new Blob([bytes], { type: "application/zip" }), event.file);
      } else {
        [progress.max, progress.value] = [event.total, event.done];
        report([`${event.done} / ${event.total}`]);
      }
    }
  } catch {
    complain();
  } finally {
    [button.disabled, progress.hidden] = [false, true];
  }
}

document.addEventListener("submit", (event) => {
  if (event.target.id === "batch") {
    event.preventDefault();
    runBatch(event.target);
  }
});

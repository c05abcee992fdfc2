// What a recording draws over the editor: the pointer, which screenshots leave out, and a caption.

/** Runs in the page. */
function install() {
  const layer = document.createElement('div');
  layer.ariaHidden = 'true';
  layer.style.cssText = 'position:fixed;inset:0;z-index:2147483647;pointer-events:none';
  layer.innerHTML = `
    <div id="film-terminal" style="position:absolute;inset:0;display:none;place-items:center;background:#eeeef3c0">
      <pre style="width:640px;padding:48px;border-radius:14px;background:#1c1c26;color:#fff;font:32px monospace"></pre>
    </div>
    <div id="film-caption" style="position:absolute;left:50%;bottom:112px;translate:-50%;display:none;padding:12px 24px;border-radius:10px;background:#1c1c26;color:#fff;font:500 22px/28px 'Inter Variable',sans-serif"></div>
    <svg id="film-pointer" width="64" height="64" viewBox="-32 -32 64 64" style="position:absolute;left:-32px;top:-32px;translate:-64px;width:64px;height:64px">
      <circle r="16" fill="#f59e0b" opacity="0"/>
      <path d="M0 0v24l6-5.5 4.5 10 4.5-2-4.5-10h8z" fill="#111" stroke="#fff" stroke-width="1.5"/>
    </svg>`;
  document.body.append(layer);
  const pointer = layer.querySelector('#film-pointer');
  const follow = ({ clientX, clientY, buttons }) => {
    pointer.style.translate = `${clientX}px ${clientY}px`;
    pointer.firstElementChild.setAttribute('opacity', buttons ? '0.55' : '0');
  };
  for (const type of ['pointermove', 'pointerdown', 'pointerup'])
    addEventListener(type, follow, true);
}

export async function addOverlay(page) {
  await page.evaluate(install);
  const show = (id, display) => (text) =>
    page.locator(id).evaluate(
      (element, [text, display]) => {
        element.style.display = text ? display : 'none';
        (element.firstElementChild ?? element).textContent = text;
      },
      [text, display],
    );
  return { terminal: show('#film-terminal', 'grid'), caption: show('#film-caption', 'block') };
}

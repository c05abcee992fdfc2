// Orange marks that point out parts of the screen in a picture.

/** Runs in the page. */
function draw(element, number) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const mark = document.createElement('div');
  mark.className = 'picture-mark';
  mark.style.cssText = `position:fixed;z-index:2147483647;pointer-events:none;box-sizing:border-box;
    left:${x}px;top:${y}px;width:${width}px;height:${height}px;border:2px solid #ea580c;border-radius:6px`;
  // Inside a panel there is room for the number. A control gets it underneath.
  const place = height > 100 ? 'right:8px;bottom:8px' : 'left:calc(50% - 12px);top:100%';
  if (number)
    mark.innerHTML = `<b style="position:absolute;${place};width:24px;border-radius:12px;
      background:#ea580c;color:#fff;font:700 14px/24px sans-serif;text-align:center">${number}</b>`;
  document.body.append(mark);
}

/** Outlines each locator, and numbers them if there are several. */
export async function mark(...locators) {
  for (const [index, locator] of locators.entries())
    await locator.evaluate(draw, locators.length > 1 && index + 1);
}

export const removeMarks = (page) =>
  page.locator('.picture-mark').evaluateAll((marks) => marks.forEach((each) => each.remove()));

export async function centreOf(target) {
  const { x, y, width, height } = await target.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Drags with the left button from a point of the page. */
export async function drag(page, [x, y], across, down) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y + down, { steps: 4 });
  await page.mouse.up();
}

/** Clicks an element's centre without Playwright's wait for it to be enabled and uncovered. */
export async function clickOver(target) {
  await target.page().mouse.click(...(await centreOf(target)));
}

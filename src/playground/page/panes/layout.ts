// Dividers that resize the panes, and the button that lets one fill the window.
import { button, byId, element } from '../dom.js';

/** In pixels. */
const KEY_STEP = 24;
const LEAST_SIZE = 130;

type Orientation = 'horizontal' | 'vertical';

/** `move` is given the pixels by which the pointer or an arrow key has moved the divider. */
function divider(orientation: Orientation, move: (distance: number) => void): HTMLElement {
  const made = element('div', `divider ${orientation}`);
  const isUpright = orientation === 'vertical';
  Object.assign(made, { role: 'separator', tabIndex: 0, ariaOrientation: orientation });
  made.ariaLabel = isUpright ? 'Width of the editors' : 'Height of the rows';
  made.addEventListener('pointerdown', (event) => {
    event.preventDefault();
    made.setPointerCapture(event.pointerId);
  });
  made.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    if (!made.hasPointerCapture(pointerId)) return;
    const { x, y, width, height } = made.getBoundingClientRect();
    move(isUpright ? clientX - x - width / 2 : clientY - y - height / 2);
  });
  made.addEventListener('keydown', (event) => {
    const direction = (isUpright ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']).indexOf(event.key);
    if (direction < 0) return;
    event.preventDefault();
    move(direction === 0 ? -KEY_STEP : KEY_STEP);
  });
  return made;
}

/** The new sizes of two neighbours, of which neither gets too small. */
function shifted(first: number, second: number, distance: number): [number, number] {
  const allowed = Math.max(Math.min(distance, second - LEAST_SIZE), LEAST_SIZE - first);
  return [first + allowed, second - allowed];
}

function moveColumns(workspace: HTMLElement, row: HTMLElement, distance: number): void {
  const [editor, view] = row.querySelectorAll<HTMLElement>('.pane');
  const [left, right] = shifted(editor.offsetWidth, view.offsetWidth, distance);
  workspace.style.setProperty('--editors', `${left}fr`);
  workspace.style.setProperty('--views', `${right}fr`);
}

/** Folded and hidden rows keep their size, so the nearest open row on each side gives or takes the room. */
function moveRows(rows: readonly HTMLElement[], below: HTMLElement, distance: number): void {
  const open = rows.filter((row) => row.offsetHeight > 0 && !row.querySelector('.fold[aria-expanded="false"]'));
  const lower = open.findIndex((row) => rows.indexOf(row) >= rows.indexOf(below));
  if (lower < 1) return;
  const heights = open.map((row) => row.offsetHeight);
  const mean = heights.reduce((sum, height) => sum + height) / heights.length;
  heights.splice(lower - 1, 2, ...shifted(heights[lower - 1], heights[lower], distance));
  for (const [index, row] of open.entries()) row.style.setProperty('--share', String(heights[index] / mean));
}

function fillButton(pane: HTMLElement): HTMLElement {
  const toggle = button('fill', () => {
    toggle.ariaPressed = String(toggle.ariaPressed !== 'true');
  });
  toggle.title = 'Fill the window';
  toggle.ariaLabel = `Fill the window with ${pane.querySelector('h2')?.textContent}`;
  toggle.ariaPressed = 'false';
  return toggle;
}

export function letPanesResize(): void {
  const workspace = byId('workspace', HTMLElement);
  const rows = [...workspace.querySelectorAll<HTMLElement>('.row')];
  for (const row of rows) {
    row.firstElementChild?.after(divider('vertical', (distance) => moveColumns(workspace, row, distance)));
    if (row === rows[0]) continue;
    const above = divider('horizontal', (distance) => moveRows(rows, row, distance));
    above.classList.toggle('swift-only', row.classList.contains('swift-only'));
    row.before(above);
  }
  for (const pane of workspace.querySelectorAll<HTMLElement>('.pane')) {
    pane.querySelector('header')?.append(fillButton(pane));
  }
}

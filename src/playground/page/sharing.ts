import { fragmentOf, LinkError } from '../link.js';
import type { Work } from '../work.js';
import { byId } from './dom.js';
import { Notice } from './notice.js';

const refusal = new Notice();

/** Shows a link to the work, and copies it if the browser allows. */
export async function share(work: Work): Promise<void> {
  const field = byId('link', HTMLInputElement);
  const status = byId('link-status', HTMLElement);
  try {
    field.value = new URL(await fragmentOf(work), location.href).href;
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    refusal.show(`The work cannot be shared: ${error.message}.`);
    return;
  }
  refusal.hide();
  status.textContent = 'Copy the link.';
  byId('share-dialog', HTMLDialogElement).showModal();
  field.select();
  if (await copy(field.value)) status.textContent = 'The link is copied.';
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

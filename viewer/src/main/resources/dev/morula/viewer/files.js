import { messageOf, post, showing } from './device.js';
import { clearNotices, element, notify } from './page.js';

const chooser = element('files', HTMLInputElement);

/**
 * Installs the APKs, puts the other files into Downloads, and tells how each went.
 * @param {FileList | null | undefined} files
 */
async function take(files) {
  clearNotices();
  for (const file of [...(files ?? [])]) {
    const apk = /\.apk$/i.test(file.name);
    try {
      if (apk) {
        await showing(`Installing ${file.name}…`, post('install', file));
        notify(`Installed ${file.name}`);
      } else {
        const name = await showing(`Copying ${file.name}…`, post(`downloads?${encodeURIComponent(file.name)}`, file));
        notify(`${name} is in Downloads`);
      }
    } catch (error) {
      notify(`Cannot ${apk ? 'install' : 'copy'} ${file.name}: ${messageOf(error)}`, true);
    }
  }
}

element('install', HTMLElement).addEventListener('click', () => chooser.click());
chooser.addEventListener('change', () => take(chooser.files).then(() => (chooser.value = '')));
document.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
document.addEventListener('drop', (event) => {
  document.body.classList.remove('dropping');
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  void take(event.dataTransfer.files);
});

// Search and filters for the report page, whose content is all there without this.
const form = document.getElementById('filters');
const findings = [...document.querySelectorAll('.finding')].map((element) => ({ element, text: undefined }));

function matches(finding, words, wanted) {
  const { dataset, firstElementChild: summary } = finding.element;
  if (!wanted.every(([name, value]) => dataset[name].split(' ').includes(value))) return false;
  if (words.length > 0) finding.text ??= summary.textContent.toLowerCase();
  return words.every((word) => finding.text.includes(word));
}

function applyFilters() {
  const { q, ...choices } = Object.fromEntries(new FormData(form));
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const wanted = Object.entries(choices).filter(([, value]) => value);
  for (const finding of findings) {
    const hidden = !matches(finding, words, wanted);
    if (finding.element.hidden !== hidden) finding.element.hidden = hidden;
  }
  for (const list of document.querySelectorAll('.list')) {
    const [all, shown] = ['.finding', '.finding:not([hidden])'].map(
      (selector) => list.querySelectorAll(selector).length,
    );
    list.querySelector('.count').textContent = shown === all ? all : `${shown} of ${all}`;
  }
  // The matches then stand right below the form.
  document.querySelector('.overview').hidden = words.length + wanted.length > 0;
  const shown = findings.filter(({ element }) => !element.hidden).length;
  form.querySelector('output').textContent = `${shown} of ${findings.length} shown`;
}

function openLinked() {
  const element = document.getElementById(location.hash.slice(1));
  if (!element?.matches('.finding')) return;
  if (element.hidden) {
    form.reset();
    applyFilters();
  }
  element.open = true;
  element.scrollIntoView();
  element.firstElementChild.focus({ preventScroll: true });
}

form.hidden = false;
form.addEventListener('input', applyFilters);
form.addEventListener('submit', (event) => event.preventDefault());
addEventListener('hashchange', openLinked);
addEventListener('keydown', (event) => {
  if (event.key !== '/' || event.target.closest('input, select')) return;
  event.preventDefault();
  form.elements.q.focus();
});
applyFilters();
openLinked();

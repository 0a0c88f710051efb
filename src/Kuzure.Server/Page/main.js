import { startAnalysis } from './analysis.js';
import { startCounts } from './counts.js';
import { byId, keepFitting } from './dom.js';
import { language, setLanguage } from './strings.js';
import { startVariants } from './variants.js';

// The language and the tab live in the address, so that a reload or a shared link keeps them. The text never does.
const address = new URL(location.href);
const tabs = [...document.querySelectorAll('[role=tab]')];
const panelOf = (tab) => byId(tab.getAttribute('aria-controls'));

function useLanguage(code) {
  setLanguage(code);
  byId('language').lang = code === 'ja' ? 'en' : 'ja';
}

function showTab(shown) {
  for (const tab of tabs) {
    tab.setAttribute('aria-selected', tab === shown);
    tab.tabIndex = tab === shown ? 0 : -1;
    panelOf(tab).hidden = tab !== shown;
  }
}

function remember(name, value) {
  address.searchParams.set(name, value);
  history.replaceState(null, '', address);
}

byId('language').addEventListener('click', () => {
  useLanguage(language() === 'ja' ? 'en' : 'ja');
  remember('lang', language());
});

tabs.forEach((tab, index) => {
  tab.addEventListener('click', () => {
    showTab(tab);
    remember('tab', panelOf(tab).id);
  });
  tab.addEventListener('keydown', (event) => {
    const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = tabs.at(target % tabs.length);
    next.focus();
    next.click();
  });
});

const wantedLanguage = address.searchParams.get('lang') ?? navigator.language;
useLanguage(/^ja\b/i.test(wantedLanguage) ? 'ja' : 'en');
showTab(tabs.find((tab) => panelOf(tab).id === address.searchParams.get('tab')) ?? tabs[0]);
document.querySelectorAll('textarea').forEach(keepFitting);
startAnalysis();
startCounts();
startVariants();

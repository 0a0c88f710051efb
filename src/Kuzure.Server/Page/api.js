import { describe } from './problems.js';
import { language } from './strings.js';

// Half a surrogate pair, which a paste can leave behind, is not valid in JSON text.
const wellFormed = (_, value) => (typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : value);

/** One endpoint, as a panel uses it: a new request cancels the one before, and a failure shows in the panel. */
export class Endpoint {
  #path;
  #panel;
  #pending;
  #problem = null;

  constructor(path, panel) {
    this.#path = path;
    this.#panel = panel;
    document.addEventListener('languagechange', () => this.#problem && this.#report(this.#problem));
  }

  /** The answer, or null if the request failed or a later one replaced it. */
  async post(body) {
    this.cancel();
    this.#pending = new AbortController();
    const { signal } = this.#pending;
    let answer;
    let problem;
    try {
      const response = await fetch(this.#path, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify(body, wellFormed),
        signal,
      });
      answer = await response.json();
      problem = response.ok ? null : answer;
    } catch {
      problem = {};
    }
    if (signal.aborted) return null;
    this.#report(problem);
    return problem ? null : answer;
  }

  cancel() {
    this.#pending?.abort();
  }

  #report(problem) {
    this.#problem = problem;
    this.#panel.classList.toggle('stale', problem !== null);
    const error = this.#panel.querySelector('.error');
    error.lang = language();
    error.textContent = problem ? describe(problem) : '';
  }
}

import { button, menu } from "./dom.js";

/** @import {Explorer} from "./explorer.js" */

/** Plays the years at the viewer's pace. It waits for the run, and the run never waits for it. */
export class Player {
  /** @param {Explorer} explorer */
  constructor(explorer) {
    this.explorer = explorer;
    this.timer = 0;
    this.toggle = button("play", "Play", () => (this.timer ? this.pause() : this.play()));
    this.speed = menu("speed", [
      ["2000", "Slow"],
      ["800", "Normal"],
      ["200", "Fast"],
    ]);
    this.speed.value = "800";
    this.speed.setAttribute("aria-label", "Speed");
    this.speed.addEventListener("change", () => this.timer && this.play());
    const steps = [button("back", "‹", () => this.step(-1)), button("step", "›", () => this.step(1))];
    ["One year back", "One year on"].forEach((name, k) => steps[k].setAttribute("aria-label", name));
    explorer.slider.addEventListener("input", () => this.pause());
    explorer.timeline.prepend(this.toggle, ...steps, this.speed);
  }

  get lastYear() {
    return this.explorer.study.summary.years - 1;
  }

  play() {
    const { explorer } = this;
    if (!this.timer && explorer.year === this.lastYear) explorer.setYear(0);
    window.clearInterval(this.timer);
    this.timer = window.setInterval(() => {
      if (explorer.year + 1 < (explorer.drawn?.series.study.yearsReady ?? 0)) explorer.setYear(explorer.year + 1);
      if (explorer.year === this.lastYear) this.pause();
    }, Number(this.speed.value));
    this.toggle.textContent = "Pause";
  }

  pause() {
    window.clearInterval(this.timer);
    this.timer = 0;
    this.toggle.textContent = "Play";
  }

  /** @param {number} years */
  step(years) {
    this.pause();
    this.explorer.setYear(Math.max(0, Math.min(this.lastYear, this.explorer.year + years)));
  }
}

import { byId, onClick } from './dom';

export interface Pace {
  readonly milliseconds: number;
  /** Steps taken each time. */
  readonly stride: number;
}

/** The controls that step through a walk or an explanation, from step 0 to step `last`. */
export class Player {
  step = 0;
  private last = 0;
  private pace: Pace = { milliseconds: 0, stride: 1 };
  private timer = 0;
  private readonly slider = byId<HTMLInputElement>('step');

  constructor(private readonly stepped: () => void) {
    onClick('first', () => this.goTo(0));
    onClick('previous', () => this.goTo(this.step - 1));
    onClick('next', () => this.goTo(this.step + 1));
    onClick('last', () => this.goTo(this.last));
    onClick('play', () => {
      if (this.timer) this.pause();
      else this.play();
    });
    this.slider.addEventListener('input', () => this.goTo(this.slider.valueAsNumber));
  }

  /** Does not call back. */
  load(last: number, pace: Pace, step = 0): void {
    this.pause();
    this.last = last;
    this.pace = pace;
    this.slider.max = String(last);
    this.moveTo(Math.min(step, last));
    for (const control of [this.slider, ...byId('transport').querySelectorAll('button')]) control.disabled = last === 0;
  }

  goTo(step: number): void {
    this.pause();
    this.show(step);
  }

  private show(step: number): void {
    this.moveTo(Math.max(0, Math.min(step, this.last)));
    this.stepped();
  }

  private moveTo(step: number): void {
    this.step = step;
    this.slider.valueAsNumber = step;
  }

  private play(): void {
    const advance = (): void => {
      this.show(this.step + this.pace.stride);
      if (this.step === this.last) this.pause();
      else this.timer = window.setTimeout(advance, this.pace.milliseconds);
    };
    byId('play').ariaLabel = 'Pause';
    if (this.step === this.last) this.step = -this.pace.stride;
    advance();
  }

  private pause(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    byId('play').ariaLabel = 'Play';
  }
}

// Plays each <figure> that holds frames (see output/scene.h). Without this script, and on
// paper, a figure stands at its first frame.
'use strict';

/**
 * @typedef {object} Frames
 * @property {number} seconds from one frame to the next
 * @property {number[][][]} tracks for each element with data-moves, its numbers in each frame
 */

/**
 * @param {Element} part
 * @param {number[][]} track
 * @param {number} position in frames; between two of them the numbers are interpolated
 */
function pose(part, track, position) {
  const index = Math.min(Math.floor(position), track.length - 2);
  const next = track[index + 1];
  const numbers = track[index].map((from, i) => from + (next[i] - from) * (position - index)).join(' ');
  if (part.getAttribute('data-moves') === 'points') part.setAttribute('points', numbers);
  else part.setAttribute('transform', `translate(${numbers})`);
}

/**
 * @param {Element} figure
 * @param {Frames} frames
 */
function animate(figure, { seconds, tracks }) {
  const parts = figure.querySelectorAll('[data-moves]');
  const button = figure.appendChild(document.createElement('button'));
  let position = 0;
  let request = 0; // 0 while paused

  /** @param {number} at */
  const show = (at) => parts.forEach((part, i) => pose(part, tracks[i], at));

  /** @param {number} [before] the time of the last picture, in milliseconds */
  function play(before) {
    request = requestAnimationFrame((now) => {
      position = (position + (now - (before ?? now)) / 1000 / seconds) % (tracks[0].length - 1);
      show(position);
      play(now);
    });
  }

  /** @param {boolean} playing */
  function setPlaying(playing) {
    cancelAnimationFrame(request);
    request = 0;
    button.textContent = playing ? 'Pause' : 'Play';
    if (playing) play();
  }

  let resume = false;
  addEventListener('beforeprint', () => {
    resume ||= request !== 0;
    setPlaying(false);
    show(0);
  });
  addEventListener('afterprint', () => {
    show(position);
    setPlaying(resume);
    resume = false;
  });
  button.addEventListener('click', () => setPlaying(request === 0));
  setPlaying(!matchMedia('(prefers-reduced-motion: reduce)').matches);
}

for (const data of document.querySelectorAll('figure script.frames'))
  animate(data.closest('figure') ?? data, JSON.parse(data.textContent ?? ''));

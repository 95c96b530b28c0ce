// The recorded states of a demo. A state has a number for each control: the place of its value.

/**
 * @typedef {[still: number, elements: number[], readout: [string, string][]]} Frame
 * @typedef {{elements: string[], frames: Record<number, Frame>}} Chunk
 */

class States {
  /**
   * @param {string} url the recording's folder
   * @param {Recording} recording
   */
  constructor(url, recording) {
    this.url = url;
    this.recording = recording;
    this.numbers = new Map(recording.states.map((state, number) => [state.join(), number]));
    /** @type {Set<number>} */
    this.loadedChunks = new Set();
    /** @type {number[]} the controls that the reader has moved, the latest last */
    this.touched = [];
  }

  /**
   * The state that is `wanted` or, if it was not recorded, the one that undoes least of the
   * reader's work and keeps the control that has just `moved`.
   * @param {number[]} wanted
   * @param {number} moved
   */
  nearest(wanted, moved) {
    this.touched = [...this.touched.filter((control) => control !== moved), moved];
    if (this.numbers.has(wanted.join())) return wanted;
    let best = wanted;
    let least = Infinity;
    for (const state of this.recording.states) {
      if (state[moved] !== wanted[moved]) continue;
      let cost = 0;
      state.forEach((place, control) => {
        const distance = Math.abs(place - wanted[control]);
        if (distance) cost += 2 + this.touched.indexOf(control) + distance / 1000;
      });
      if (cost < least) [best, least] = [state, cost];
    }
    return best;
  }

  /**
   * The picture and the readout of a recorded state.
   * @param {number[]} state
   */
  async frame(state) {
    const number = this.numbers.get(state.join()) ?? -1;
    const chunk = await this.chunk(this.recording.chunkOf[number]);
    const [still, elements, readout] = chunk.frames[number];
    return { still, moving: elements.map((place) => chunk.elements[place]), readout };
  }

  /** @param {number} number */
  async chunk(number) {
    const chunk = /** @type {Chunk} */ (await load(`${this.url}/${number}.js`));
    this.loadedChunks.add(number);
    return chunk;
  }

  /**
   * The chunk to fetch ahead: of those that are missing, the nearest along any one control.
   * @param {number[]} state
   * @param {number[]} sizes how many values each control has
   */
  ahead(state, sizes) {
    for (let distance = 1; distance < Math.max(...sizes); distance++) {
      for (const [control, place] of state.entries()) {
        for (const other of [place + distance, place - distance]) {
          const number = this.numbers.get(state.with(control, other).join());
          if (number === undefined) continue;
          const chunk = this.recording.chunkOf[number];
          if (!this.loadedChunks.has(chunk)) return chunk;
        }
      }
    }
    return undefined;
  }
}

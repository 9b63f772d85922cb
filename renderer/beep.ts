import type { Settings } from '../shared/session/settings';

const PITCH_HZ = 740;
const SOUND_SECONDS = 0.12;
const FLASH_MS = 350;

let audio: AudioContext | undefined;

function sound(): void {
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, { frequency: PITCH_HZ });
  const volume = new GainNode(audio);
  const end = audio.currentTime + SOUND_SECONDS;
  volume.gain.setValueAtTime(0.15, audio.currentTime).linearRampToValueAtTime(0, end);
  tone.connect(volume).connect(audio.destination);
  tone.start();
  tone.stop(end);
}

/** Marks an error in the ways that the user has asked for. */
export function beep({ audibleBeep, visualBeep }: Settings, grid: HTMLElement): void {
  if (audibleBeep) sound();
  if (visualBeep) grid.querySelector('.row')?.animate({ background: ['var(--role-error)', 'transparent'] }, FLASH_MS);
}

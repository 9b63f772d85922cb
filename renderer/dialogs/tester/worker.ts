import { runTrial, type Trial } from '../../../shared/help/trial';

addEventListener('message', ({ data }: MessageEvent<Trial>) => postMessage(runTrial(data)));
postMessage('ready');

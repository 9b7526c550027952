import { channel } from 'node:diagnostics_channel';

/** The name of the diagnostics channel on which a render announces the end of each stage. The benchmark listens. */
export const STAGE_CHANNEL: string = 'platen:stage';

const stages = channel(STAGE_CHANNEL);

export function endStage(
  name: 'parse' | 'sheets' | 'style' | 'load' | 'boxes' | 'layout' | 'paint' | 'raster' | 'encode',
): void {
  stages.publish(name);
}

import { Connections } from './Connections.js';
import { Mail } from './Mail.js';

export function TrafficPanel() {
  return (
    <>
      <Connections />
      <Mail />
    </>
  );
}

import { Accessories } from './Accessories.js';
import { AccessPoints } from './AccessPoints.js';
import { Coverage } from './Coverage.js';
import { Position } from './Position.js';

export function WorldPanel() {
  return (
    <>
      <Coverage />
      <AccessPoints />
      <Accessories />
      <Position />
    </>
  );
}

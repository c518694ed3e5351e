import type { FormatName } from '../../schema';
import { onDemand } from '../on-demand';
import { csv } from './csv';
import type { Format } from './format';
import { raw } from './raw';

export * from './format';
export { Output } from './output';

export const FORMATS: Readonly<Record<FormatName, () => Format>> = {
  csv: () => csv,
  json: () => onDemand.json().json,
  raw: () => raw,
  'debezium-json': () => onDemand.changeEvents().debezium,
  'canal-json': () => onDemand.changeEvents().canal,
  'maxwell-json': () => onDemand.changeEvents().maxwell,
  'ogg-json': () => onDemand.changeEvents().ogg,
};

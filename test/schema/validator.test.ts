import Ajv from 'ajv';
import fc from 'fast-check';
import fs from 'node:fs';
import validate from '../../schema/generated/validate';
import schema from '../../schema/plan.schema.json';
import { ROOT } from '../support/command';

const CASES = `${ROOT}/test/conformance/cases`;
const PLANS = fs
  .readdirSync(CASES, { recursive: true, encoding: 'utf8' })
  .filter((file) => /plans\/[\d.]+\.json$/.test(file))
  .sort();

const plain = new Ajv({ allErrors: true, allowUnionTypes: true, discriminator: true, verbose: true }).compile(
  schema,
);

function placesIn(holder) {
  return Object.entries(holder).flatMap(([key, value]) => [
    { holder, key },
    ...(typeof value === 'object' && value !== null ? placesIn(value) : []),
  ]);
}

function errorsOf(validator, plan) {
  validator(plan);
  return (validator.errors ?? []).map(({ instancePath, keyword, params, data, parentSchema }) => ({
    instancePath,
    keyword,
    params,
    data,
    knownKeys: keyword === 'additionalProperties' && Object.keys(parentSchema.properties ?? {}),
  }));
}

test('the shortened validator finds the errors that Ajv finds in a damaged plan', () => {
  const keywords = new Set();
  const damage = fc.record({
    at: fc.noBias(fc.nat()),
    value: fc.constantFrom(undefined, null, -7, 1.5, 'x', true, [], [{}], {}, { 'a/b': 1 }),
  });
  fc.assert(
    fc.property(fc.noBias(fc.constantFrom(...PLANS)), fc.array(damage, { minLength: 1 }), (file, damages) => {
      const plan = JSON.parse(fs.readFileSync(`${CASES}/${file}`, 'utf8'));
      const places = placesIn(plan);
      for (const { at, value } of damages) {
        const { holder, key } = places[at % places.length];
        holder[key] = value;
      }
      const damaged = JSON.parse(JSON.stringify(plan));
      const errors = errorsOf(validate, damaged);
      expect(errors).toEqual(errorsOf(plain, damaged));
      for (const { keyword } of errors) keywords.add(keyword);
    }),
    { numRuns: 300 },
  );
  expect([...keywords]).toEqual(
    expect.arrayContaining(['additionalProperties', 'discriminator', 'enum', 'minimum', 'required', 'type']),
  );
});

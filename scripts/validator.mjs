// Ajv's standalone validator for the plan schema. Every command loads it, and about half of what Ajv writes is
// code that builds errors. So each such block becomes one call, with only what schema/plan/check-shape.ts reads.
import Ajv from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';

const ERROR_BLOCK =
  /^const (err\d+) = \{instancePath(?::(.+))?,schemaPath:".+",keyword:("\w+"),params:(\{.*\}),schema:.+,parentSchema:(.+),data(?::(\w+))?\};\nif\(vErrors === null\)\{\nvErrors = \[\1\];\n\}\nelse \{\nvErrors\.push\(\1\);\n\}$/gm;

const ADD_ERROR = `function addError(errors, instancePath, keyword, params, data, parentSchema){
(errors ??= []).push({instancePath, keyword, params, data, parentSchema});
return errors;
}`;

function asCall(_block, _name, path = 'instancePath', keyword, params, parentSchema, data = 'data') {
  const parent = keyword === '"additionalProperties"' ? [parentSchema] : [];
  return `vErrors = addError(${['vErrors', path, keyword, params, data, ...parent].join(', ')});`;
}

/** The code has every definition once more, as a constant of its own. */
function withoutDefinitions(_line, head, schema) {
  return `${head}${JSON.stringify({ ...JSON.parse(schema), definitions: undefined })};`;
}

export function validatorOf(schema) {
  const ajv = new Ajv({
    allErrors: true,
    allowUnionTypes: true,
    discriminator: true,
    inlineRefs: false,
    messages: false,
    verbose: true,
    code: { source: true, lines: true },
  });
  const code = standalone(ajv, ajv.compile(schema))
    .replace(ERROR_BLOCK, asCall)
    .replace(/^(const schema\d+ = )(\{"\$schema".*\});$/m, withoutDefinitions)
    // Only keywords that change the data read these.
    .replace(/,parentData(:\w+)?,parentDataProperty(:("\w+"|\w+))?,rootData\}/g, '}')
    .replaceAll(', parentData, parentDataProperty, rootData=data}', '}');
  const left = /schemaPath|parentData|"definitions":/.exec(code);
  if (left) throw new Error(`Ajv has written ${left[0]} in a form that is not known here.`);
  return `${code}\n${ADD_ERROR}`;
}

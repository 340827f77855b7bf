// usage: node read.cjs FILE.ifc [--open-only]
// web-ifc's side of the benchmark: opens a file, and makes the triangles of its walls, columns and roofs and of nothing else.
const fs = require('node:fs');
const WebIFC = require('web-ifc');

async function main(path, option) {
  const api = new WebIFC.IfcAPI();
  await api.Init();
  const model = api.OpenModel(fs.readFileSync(path));
  const idsOf = (type) => [...api.GetLineIDsWithType(model, type)];
  const wanted = [WebIFC.IFCWALL, WebIFC.IFCWALLSTANDARDCASE, WebIFC.IFCCURTAINWALL, WebIFC.IFCCOLUMN, WebIFC.IFCROOF].flatMap(idsOf);
  if (option === '--open-only') return console.log(`${wanted.length} elements`);

  wanted.push(...idsOf(WebIFC.IFCSLAB).filter((id) => api.GetLine(model, id).PredefinedType?.value === 'ROOF'));
  let meshes = 0;
  api.StreamMeshes(model, wanted, () => meshes++);
  console.log(`${meshes} meshes`);
}

main(...process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

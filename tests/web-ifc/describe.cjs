// usage: node describe.cjs FILE.ifc OUT.json
// Writes what web-ifc finds of each object, by GlobalId: its property sets, and the colours and box of its triangles.
const fs = require('node:fs');
const WebIFC = require('web-ifc');

async function main(path, out) {
  const api = new WebIFC.IfcAPI();
  await api.Init();
  api.SetLogLevel(WebIFC.LogLevel.LOG_LEVEL_OFF);
  const model = api.OpenModel(fs.readFileSync(path));
  if (model < 0) throw new Error(`web-ifc could not open ${path}`);

  const objects = new Map();
  const objectAt = (id) => {
    if (!objects.has(id)) {
      const line = api.GetLine(model, id);
      objects.set(id, { id: line.GlobalId.value, name: line.Name?.value ?? null, sets: [], colours: [], triangles: 0, box: null });
    }
    return objects.get(id);
  };

  for (const id of api.GetLineIDsWithType(model, WebIFC.IFCRELDEFINESBYPROPERTIES)) {
    const link = api.GetLine(model, id);
    const set = link.RelatingPropertyDefinition?.value;
    if (typeof set !== 'number' || api.GetLineType(model, set) !== WebIFC.IFCPROPERTYSET) continue;
    const { Name, HasProperties } = api.GetLine(model, set);
    const values = (HasProperties ?? []).map((held) => api.GetLine(model, held.value)).map((property) => [property.Name.value, property.NominalValue?.value ?? null]);
    for (const related of link.RelatedObjects) objectAt(related.value).sets.push({ name: Name?.value, values: Object.fromEntries(values) });
  }

  api.StreamAllMeshes(model, (mesh) => {
    const object = objectAt(mesh.expressID);
    for (let i = 0; i < mesh.geometries.size(); i++) measure(api, model, mesh.geometries.get(i), object);
  });
  fs.writeFileSync(out, JSON.stringify(Object.fromEntries([...objects.values()].map((object) => [object.id, object]))));
}

function measure(api, model, placed, object) {
  const geometry = api.GetGeometry(model, placed.geometryExpressID);
  if (geometry.GetIndexDataSize() === 0) return; // An axis comes as a mesh with no triangles.
  const vertices = api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
  const colour = '#' + ['x', 'y', 'z'].map((part) => Math.round(placed.color[part] * 255).toString(16).padStart(2, '0')).join('').toUpperCase();
  if (!object.colours.includes(colour)) object.colours.push(colour);
  object.triangles += geometry.GetIndexDataSize() / 3;

  const m = placed.flatTransformation;
  for (let i = 0; i < vertices.length; i += 6) {
    const [x, up, south] = [0, 1, 2].map((row) => m[row] * vertices[i] + m[4 + row] * vertices[i + 1] + m[8 + row] * vertices[i + 2] + m[12 + row]);
    const point = [x, -south, up];
    object.box = (object.box ?? [...point, ...point]).map((held, k) => (k < 3 ? Math.min : Math.max)(held, point[k % 3]));
  }
}

main(...process.argv.slice(2)).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});

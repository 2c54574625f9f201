// Saves what a C++ program can use of a release: for each installed header, the headers that it includes, and
// a use of each of its names. It needs clang++. What it has written is never changed.
// node tests/released/freeze-headers.js INCLUDE-FOLDER > tests/released/format-N/headers.json

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

const folder = process.argv[2];
const headers = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".hpp"));
const frozen = {};
for (const header of headers.sort()) {
  const includes = readFileSync(`${folder}/${header}`, "utf8").matchAll(/^#include "(.+)"/gm);
  frozen[header] = { includes: Array.from(includes, ([, used]) => used), names: [], uses: [] };
}

const flags = [
  "-std=c++20",
  "-fsyntax-only",
  `-I${folder}`,
  "-Xclang",
  "-ast-dump=json",
  "-Xclang",
  "-ast-dump-filter=pivot_tutor",
];
const input = headers.map((header) => `#include <${header}>\n`).join("");
const dump = execFileSync("clang++", [...flags, "-xc++", "-"], { input, encoding: "utf8", maxBuffer: 2 ** 30 });
let count = 0;

/** A function whose body makes the call. headers.spec.js defines As and PASS. */
function callOf({ kind, name, type, inner = [] }, owner) {
  const types = inner.filter((each) => each.kind === "ParmVarDecl").map((each) => each.type.qualType);
  const own = types.map((each, at) => `As<${each.replaceAll("pivot_tutor::", "")}> a${at}`);
  const list = types.map((_, at) => `PASS(a${at})`).join(", ");
  if (kind === "CXXConstructorDecl") return `void use${count++}(${own.join(", ")}) { (void)${owner}(${list}); }`;
  const self = owner
    ? [`${/\) const/.test(type.qualType) ? "const " : ""}${owner}${type.qualType.endsWith("&&") ? "&&" : "&"} self`]
    : [];
  return `void use${count++}(${[...self, ...own].join(", ")}) { (void)${owner ? "PASS(self)." : ""}${name}(${list}); }`;
}

function visit(node, header, space, owner) {
  const add = (use) => frozen[header].uses.push(`namespace ${space} { ${use} }`);
  const full = owner ? `${owner}::${node.name}` : node.name;
  if (node.isImplicit || node.explicitlyDeleted || !node.name) return;
  if (node.kind === "NamespaceDecl") {
    for (const each of node.inner ?? []) visit(each, header, space ? `${space}::${node.name}` : node.name);
    return;
  }
  if (node.kind === "CXXRecordDecl" && !node.completeDefinition) return;
  if (!owner && /^\w+$/.test(node.name)) frozen[header].names.push(node.name);
  if (node.kind === "CXXRecordDecl") {
    add(`static_assert(sizeof(${full}) > 0);`);
    let isPublic = node.tagUsed === "struct";
    for (const each of node.inner ?? []) {
      if (each.kind === "AccessSpecDecl") isPublic = each.access === "public";
      else if (isPublic && !(node.definitionData.isAbstract && each.kind === "CXXConstructorDecl"))
        visit(each, header, space, full);
    }
  } else if (node.kind === "EnumDecl") {
    add(
      `[[maybe_unused]] constexpr ${full} use${count++}[] = {${node.inner?.map(({ name }) => `${full}::${name}`).join(", ") ?? "{}"}};`,
    );
  } else if (["FieldDecl", "VarDecl"].includes(node.kind)) {
    add(`using Use${count++} = decltype(${full});`);
  } else if (node.kind === "TypeAliasDecl") {
    add(`using Use${count++} = ${full};`);
  } else if (["FunctionDecl", "CXXMethodDecl", "CXXConstructorDecl"].includes(node.kind)) {
    add(callOf(node, owner));
  }
}

// Clang prints one namespace block after another, and names the file of each.
for (const block of dump.split(/^(?=\{$)/m).map((text) => JSON.parse(text)))
  visit(block, block.loc.file.slice(folder.length + 1), "");
const lines = Object.entries(frozen).map(([header, each]) => `${JSON.stringify(header)}: ${JSON.stringify(each)}`);
console.log(`{\n${lines.join(",\n")}\n}`);

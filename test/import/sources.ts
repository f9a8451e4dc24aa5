const escape = (text) => String(text).replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
const each = (items, xml) => [...items].map(xml).join('\n');
const reference = (holder, kind, id) => `<${holder}><${kind}-REF>${id}</${kind}-REF></${holder}>`;

/**
 * `objects` are by identifier, each with its `type` and its attributes: text, `{ xhtml }`, or a list for an enumeration.
 * A relation is `[source, type, target]`. `more` is XML for the end of the content.
 */
export function reqif(objects, relations = [], more = '') {
  const values = Object.values(objects)
    .flatMap(Object.entries)
    .filter(([name]) => name !== 'type');
  const named = (element, prefix) => (name) =>
    `<${element} IDENTIFIER="${prefix}${escape(name)}" LONG-NAME="${escape(name)}"/>`;
  const valueXml = ([name, value]) => {
    const definition = reference('DEFINITION', 'ATTRIBUTE-DEFINITION', `a${name}`);
    if (value.xhtml)
      return `<ATTRIBUTE-VALUE-XHTML><THE-VALUE>${value.xhtml}</THE-VALUE>${definition}</ATTRIBUTE-VALUE-XHTML>`;
    if (!Array.isArray(value))
      return `<ATTRIBUTE-VALUE-STRING THE-VALUE="${escape(value)}">${definition}</ATTRIBUTE-VALUE-STRING>`;
    const items = each(value, (item) => `<ENUM-VALUE-REF>e${item}</ENUM-VALUE-REF>`);
    return `<ATTRIBUTE-VALUE-ENUMERATION>${definition}<VALUES>${items}</VALUES></ATTRIBUTE-VALUE-ENUMERATION>`;
  };
  const objectXml = ([identifier, { type = 'Requirement', ...own }]) =>
    `<SPEC-OBJECT IDENTIFIER="${identifier}"><VALUES>${each(Object.entries(own), valueXml)}</VALUES>${reference('TYPE', 'SPEC-OBJECT-TYPE', `t${type}`)}</SPEC-OBJECT>`;
  const relationXml = ([source, type, target]) =>
    `<SPEC-RELATION>${reference('TARGET', 'SPEC-OBJECT', target)}${reference('SOURCE', 'SPEC-OBJECT', source)}${reference('TYPE', 'SPEC-RELATION-TYPE', `r${type}`)}</SPEC-RELATION>`;
  const labels = new Set(values.flatMap(([, value]) => (Array.isArray(value) ? value : [])));
  return `<REQ-IF><CORE-CONTENT><REQ-IF-CONTENT>
<DATATYPES><DATATYPE-DEFINITION-ENUMERATION><SPECIFIED-VALUES>${each(labels, named('ENUM-VALUE', 'e'))}</SPECIFIED-VALUES></DATATYPE-DEFINITION-ENUMERATION></DATATYPES>
<SPEC-TYPES><SPEC-OBJECT-TYPE><SPEC-ATTRIBUTES>${each(new Set(values.map(([name]) => name)), named('ATTRIBUTE-DEFINITION', 'a'))}</SPEC-ATTRIBUTES></SPEC-OBJECT-TYPE>
${each(new Set(Object.values(objects).map(({ type = 'Requirement' }) => type)), named('SPEC-OBJECT-TYPE', 't'))}
${each(new Set(relations.map(([, type]) => type)), named('SPEC-RELATION-TYPE', 'r'))}</SPEC-TYPES>
<SPEC-OBJECTS>${each(Object.entries(objects), objectXml)}</SPEC-OBJECTS>
<SPEC-RELATIONS>${each(relations, relationXml)}</SPEC-RELATIONS>${more}
</REQ-IF-CONTENT></CORE-CONTENT></REQ-IF>`;
}

/** The current version stands before an older one. */
export const needs = (byId) =>
  JSON.stringify({ current_version: '2', versions: { 2: { needs: byId }, old: { needs: { GONE: { id: 'GONE' } } } } });

import type { ReadingEntries } from "../translation";
import { columnCount, tableCount } from "./nouns";

const broken = ({ part, line, column }: { part: string; line: number; column: number }, fault: string): string =>
  `El XML de ${part} es incorrecto en la línea ${line}, columna ${column}: ${fault}.`;
const damaged = (fault: string): string => `El archivo está dañado: ${fault}.`;
const SAVE = "Ábralo en Word y guárdelo como .docx.";
const MAY_DIFFER = "así que las líneas pueden cortarse de otro modo.";
const STYLES = { regular: "normal", bold: "en negrita", italic: "en cursiva", boldItalic: "en negrita cursiva" };

export const READING: ReadingEntries = {
  "widths-estimated":
    "El archivo no guarda los anchos actuales de esta tabla, que Word deduce del contenido, así que tanto ellos como las cifras previas al ajuste son estimados.",
  "widths-mended":
    "Los anchos de esta tabla faltaban o se contradecían, así que cada programa la mostraba distinta y las cifras previas al ajuste son estimadas. Ahora los anchos concuerdan.",
  "list-missing": "Una lista de esta tabla no tiene definición, así que no se miden sus números ni sus sangrías.",
  "equation-estimated": "El tamaño de una ecuación es una estimación prudente.",
  "floating-estimated": "El espacio de una forma flotante se estima con prudencia, y quizá haya que moverla después.",
  "styles-linked":
    "Este documento toma sus estilos de una plantilla al abrirse en Word, así que su espaciado es estimado.",
  "hyphenation-ignored":
    "Los guiones automáticos están activados, pero no se prevén, así que Word puede usar menos líneas.",
  "font-estimated": ({ family }) => `El texto en «${family}» se estima a partir de una fuente parecida, ${MAY_DIFFER}`,
  "font-estimated/style": ({ family, style }) =>
    `El texto ${STYLES[style]} de «${family}» se estima a partir de otro de sus estilos, ${MAY_DIFFER}`,
  "font-estimated/script": ({ script }, f) =>
    `Se estima el ancho de las letras del sistema «${new Intl.DisplayNames(f.locale, { type: "script" }).of(script)}», ${MAY_DIFFER}`,
  "font-estimated/characters": ({ family, characters }, f) =>
    `Se estima el ancho de algunos caracteres de «${family}», como ${f.list(characters)}, ${MAY_DIFFER}`,
  "font-unreadable": ({ name }) =>
    `El archivo «${name}» está dañado o no es una fuente, así que no se midió nada con él.`,
  "font-unreadable/embedded": ({ family }) =>
    `La fuente «${family}» incrustada en el documento está dañada o falta, así que no se midió nada con ella.`,

  "cleaned/blank-lines": ({ count }, f) =>
    f.plural(count, {
      one: "Se quitó # párrafo vacío del principio o del final de una celda.",
      other: "Se quitaron # párrafos vacíos del principio o del final de las celdas.",
    }),
  "cleaned/row-heights": ({ count }, f) =>
    f.plural(count, { one: "Se borró el alto mínimo de # fila.", other: "Se borraron los altos mínimos de # filas." }),
  "cleaned/ragged": ({ count }, f) =>
    f.plural(count, { one: "Se alineó # borde desalineado.", other: "Se alinearon # bordes desalineados." }),

  empty: "El archivo está vacío.",
  "old-format": `El archivo tiene el antiguo formato .doc. ${SAVE}`,
  "encrypted/document": "El archivo está protegido con contraseña. Quítela primero en Word.",
  "encrypted/zip": "El archivo es un zip protegido con contraseña.",
  "not-docx/pdf": "El archivo es un PDF, no un documento .docx.",
  "not-docx/rtf": `El archivo es RTF, no .docx. ${SAVE}`,
  "not-docx/html": `El archivo es HTML o XML, no .docx. ${SAVE}`,
  "not-docx/not-zip": "El archivo no es un documento .docx: no es un zip.",
  "not-docx/zip": "El archivo es un zip sin ningún documento de Word.",
  "not-docx/excel": "El archivo es un libro de Excel, no un documento de Word.",
  "not-docx/powerpoint": "El archivo es una presentación de PowerPoint, no un documento de Word.",
  "not-docx/opendocument": `El archivo tiene formato OpenDocument, no .docx. ${SAVE}`,
  "not-docx/flat-opc": "El XML no es un paquete Flat OPC.",
  truncated: "El archivo está incompleto: falta el final de su zip.",
  "damaged/no-main-part": damaged("falta su parte principal"),
  "damaged/directory-outside": damaged("su directorio zip apunta fuera del archivo"),
  "damaged/zip64": damaged("falta su directorio Zip64"),
  "damaged/directory-garbled": damaged("su directorio zip está incompleto o es ilegible"),
  "damaged/directory-order": damaged("su directorio zip está desordenado"),
  "damaged/twice": ({ part }) => damaged(`contiene ${part} dos veces`),
  "damaged/misplaced": ({ part }) => damaged(`${part} no está donde indica el directorio zip`),
  "damaged/overlap": ({ part }) => damaged(`${part} se solapa con otra parte`),
  "damaged/compression": ({ part }) => damaged(`${part} usa una compresión que Word no puede leer`),
  "damaged/size": ({ part }) => damaged(`${part} supera su tamaño declarado al descomprimirse`),
  "damaged/checksum": ({ part }) => damaged(`la suma de comprobación de ${part} no coincide`),
  "damaged/packing": ({ part }) => damaged(`${part} no se puede descomprimir`),
  "broken-xml/unclosed": (at) => broken(at, `<${at.tag}> nunca se cierra`),
  "broken-xml/prefix": (at) => broken(at, `el prefijo de <${at.tag}> no está declarado`),
  "broken-xml/no-root": (at) => broken(at, "no hay elemento raíz"),
  "broken-xml/second-root": (at) => broken(at, "un segundo elemento raíz"),
  "broken-xml/outside": (at) => broken(at, "texto fuera del elemento raíz"),
  "broken-xml/control": (at) => broken(at, "un carácter de control"),
  "broken-xml/tag": (at) => broken(at, "una etiqueta mal formada"),
  "broken-xml/end-tag": (at) => broken(at, "una etiqueta de cierre sin etiqueta de apertura"),
  "broken-xml/comment": (at) => broken(at, "un comentario o una declaración mal formados"),
  "broken-xml/entity": (at) => broken(at, "una entidad desconocida o un «&» suelto"),
  "broken-xml/reference": (at) => broken(at, "una referencia a un carácter prohibido"),
  dtd: ({ part }) => `Hay una DTD en ${part}. Word no escribe ninguna, así que se rechazan las DTD y las entidades.`,
  "encoding/invalid": ({ part, encoding }) => `El texto de ${part} no es ${encoding} válido.`,
  "encoding/unknown": ({ part, encoding }) =>
    `La codificación de ${part} es ${encoding}; un .docx debe usar UTF-8 o UTF-16.`,
  "too-large/zipEntries": ({ limit }, f) => `El archivo supera el límite de ${f.number(limit)} partes.`,
  "too-large/unpackedMegabytes": ({ limit }, f) =>
    `Descomprimido, el documento supera el límite de ${f.number(limit)} MB.`,
  "too-large/xmlElements": ({ limit }, f) => `El documento supera el límite de ${f.number(limit)} elementos XML.`,
  "too-large/xmlDepth": ({ limit }, f) => `El anidamiento del XML supera el límite de ${f.number(limit)} niveles.`,
  "too-large/xmlAttributes": ({ limit }, f) => `Un elemento XML supera el límite de ${f.number(limit)} atributos.`,
  "too-large/xmlNamespaces": ({ limit }, f) =>
    `El documento supera el límite de ${f.number(limit)} declaraciones de espacio de nombres.`,
  "too-large/paragraphs": ({ limit }, f) => `El documento supera el límite de ${f.number(limit)} párrafos.`,
  "too-large/cells": ({ limit }, f) => `El documento supera el límite de ${f.number(limit)} celdas.`,
  "too-large/formats": ({ limit }, f) =>
    `El documento supera el límite de ${f.number(limit)} formatos de texto distintos.`,
  "too-large/tableDepth": ({ limit }, f) => `El anidamiento de tablas supera el límite de ${f.number(limit)} niveles.`,
  "too-large/columns": ({ limit }, f) =>
    `Una tabla o una celda supera el límite de ${f.number(limit)} columnas de cuadrícula.`,
  "too-large/gridSlots": ({ limit }, f) =>
    `Las tablas del documento superan el límite de ${f.number(limit)} filas por columnas.`,
  "too-large/memory": ({ needed, heap }, f) =>
    `El documento es demasiado grande: ajustarlo puede requerir ${f.number(needed)} MB de memoria, y este programa tiene ${f.number(heap)} MB. Divídalo.`,

  "no-table": ({ table }) => `No existe la tabla ${table}.`,
  "bad-change/unreadable": ({ table, problem }, f) => `No se puede cambiar la tabla ${table}. ${f.say(problem)}`,
  "bad-change/columns": ({ table, columns, widths }, f) =>
    `No se puede cambiar la tabla ${table}. Tiene ${columnCount(columns, f)}, no ${f.number(widths)}.`,
  "bad-change/fractions": ({ table }) => `No se puede cambiar la tabla ${table}. Los anchos deben ser twips enteros.`,
  "bad-change/width": ({ table }) =>
    `No se puede cambiar la tabla ${table}. En ninguna página cabe una tabla de ese ancho.`,
  "unreadable/no-cells": "La tabla no tiene celdas.",
  "unreadable/too-wide": "El ancho declarado de la tabla supera con mucho cualquier página.",
  "unreadable/imported":
    "Una celda tiene contenido importado que Word aún no ha convertido. Abra y guarde primero el archivo en Word.",
  "table-in-header": ({ count }, f) => `Sin cambios en encabezados y pies de página: ${tableCount(count, f)}.`,
  "table-in-note": ({ count }, f) => `Sin cambios en notas al pie y al final: ${tableCount(count, f)}.`,
  "table-in-text-box": ({ count }, f) => `Sin cambios en cuadros de texto: ${tableCount(count, f)}.`,
  signed: "El documento está firmado digitalmente, y cualquier cambio invalida la firma.",
  "protected/editing":
    "El documento tiene restricciones de edición, que siguen vigentes. Compruebe que puede cambiar sus tablas.",
  "protected/tracking":
    "La protección del documento exige controlar todos los cambios, pero el ajuste del archivo no queda marcado.",
  "protected/writing":
    "El documento está pensado para abrirse como de solo lectura. Compruebe que puede cambiar sus tablas.",
  "imported-content": ({ count }, f) =>
    `El documento tiene ${f.plural(count, { one: "contenido importado", other: "# contenidos importados" })} que Word aún no ha convertido. Para ajustar sus tablas, ábralo y guárdelo primero en Word.`,
  "no-tables": "El documento no tiene tablas que ajustar.",
};

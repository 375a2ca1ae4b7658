import type { Format } from "../format";
import type { FitEntries } from "../translation";
import { characterCount, columnCount, pageCount, tableCount } from "./nouns";

const inColumns = (columns: number[], f: Format): string =>
  `en ${columns.length > 1 ? "las columnas" : "la columna"} ${f.list(columns)}`;
const taller = (share: number, f: Format): string => `La tabla es un ${f.percent(share)} más alta que antes`;
const morePages = ({ before, after }: { before: number; after: number }, f: Format): string =>
  `La tabla ocupa ${pageCount(after, f)} en vez de ${f.number(before)}`;
const RANGE = "debe ser mayor que cero y no pasar de 55,8 cm (22 in), la página más ancha de Word.";

export const FIT: FitEntries = {
  "result/shortest": "Ningún ancho la hace más corta",
  "result/best-looking": "No se acorta sin quedar peor",
  "result/best-for-set": "Ya tiene los mejores anchos para las tablas iguales",
  "result/kept": "Se mantienen los anchos",
  "result/none-found": "No se halló nada más corto",
  "result/area-unchanged": "Ya tiene los anchos estimados",
  "result/inside": "Entre los márgenes, mismo alto",
  "result/same-height": "Nuevos anchos, mismo alto",
  "result/narrower": ({ by }, f) => `${f.length(by)} más estrecha, mismo alto`,
  "result/wider": ({ by }, f) => `${f.length(by)} más ancha, mismo alto`,
  "result/shorter": ({ by }, f) => `${f.length(by)} menos`,
  "result/taller": ({ by }, f) => `${f.length(by)} más`,
  "result/with-pages": ({ height, before, after }, f) =>
    `${f.say(height)}, ${pageCount(before, f)} → ${f.number(after)}`,

  "brought-inside":
    "La tabla sobresalía de los márgenes y se mete en ellos. Para dejarla igual de ancha, mantenga su ancho.",
  "brought-inside/edge":
    "La tabla llegaba al borde del papel y se mete en los márgenes. Para dejarla igual de ancha, mantenga su ancho.",
  "overhang-kept":
    "La tabla sobresale de los márgenes, pero no del papel, así que mantiene su ancho. Para meterla, elija el ancho «Entre los márgenes».",
  "like-others": ({ count }, f) =>
    f.plural(count, {
      one: "Otra tabla tenía los mismos anchos y queda como está. Ajústelas juntas para que sigan iguales.",
      other: "Otras # tablas tenían los mismos anchos y quedan como están. Ajústelas juntas para que sigan iguales.",
    }),
  "not-matched": "Ninguna otra tabla elegida tiene las mismas columnas, así que esta se ajusta sola.",
  "headings-kept/header":
    "Los títulos de la tabla están en el encabezado de página, así que las columnas de debajo no se mueven.",
  "headings-kept/touching":
    "La tabla comparte sus títulos con otra contigua, así que los bordes alineados no se mueven.",
  "labels-kept": "La tabla parece una hoja de etiquetas, así que sus columnas no se mueven.",
  "borders-moved":
    "Para cumplir el ancho o los límites, hay columnas que ya no están bajo sus títulos o sobre sus etiquetas.",
  "room-narrowed": ({ columns }, f) => `Ahora hay menos espacio para escribir ${inColumns(columns, f)}.`,
  "text-outside": ({ columns }, f) =>
    `Las tabulaciones o sangrías ${inColumns(columns, f)} necesitan más ancho del permitido, así que el texto puede salirse de su celda.`,
  "text-hidden": ({ row, more }, f) =>
    more === 0
      ? `El alto exacto de la fila ${row} oculta parte de su texto.`
      : `Los altos exactos ocultan parte del texto en ${f.number(more + 1)} filas; la primera es la ${row}.`,
  "values-wrapped": ({ columns }, f) =>
    `En el ancho permitido no caben todos los números, fechas y códigos en una línea, así que algunos se parten ${inColumns(columns, f)}.`,
  "values-wrapped/shortest": ({ columns }, f) =>
    `Algunos números, fechas o códigos se parten ahora ${inColumns(columns, f)}.`,
  "taller/set": ({ share }, f) => `${taller(share, f)}, porque comparte sus anchos con otras tablas.`,
  "more-pages/set": (pages, f) => `${morePages(pages, f)}, porque comparte sus anchos con otras tablas.`,
  "taller/area": ({ share }, f) => `${taller(share, f)}, con los anchos estimados.`,
  "taller/narrower": ({ share }, f) => `${taller(share, f)}, porque ahora es más estrecha.`,
  "taller/limits": ({ share }, f) => `${taller(share, f)}, por los límites fijados.`,
  "more-pages/area": (pages, f) => `${morePages(pages, f)}, con los anchos estimados.`,
  "more-pages/narrower": (pages, f) => `${morePages(pages, f)}, porque ahora es más estrecha.`,
  "more-pages/limits": (pages, f) => `${morePages(pages, f)}, por los límites fijados.`,
  "pages-kept": "La tabla más corta ocuparía más páginas, así que se mantienen los anchos actuales.",
  "words-split": ({ columns }, f) =>
    `Las palabras más largas no caben en el ancho permitido, así que algunas se parten ${inColumns(columns, f)}.`,
  "long-words": ({ columns }, f) =>
    `Algunas palabras ${inColumns(columns, f)} no caben en una línea y siguen partidas.`,
  "too-wide/as-set": "Con el ancho fijado, la tabla sobresale de los márgenes.",
  "too-wide/content": "La tabla sobresale de los márgenes porque sus palabras e imágenes no caben entre ellos.",
  "too-wide/indent": "La sangría negativa saca la tabla al margen, y ningún ancho de columna puede cambiarlo.",
  "no-such-column": ({ column, columns }, f) =>
    `La tabla tiene ${columnCount(columns, f)}, así que no se usó el límite de la columna ${column}.`,
  "limits/crossed": ({ column, least, most }, f) =>
    `Los límites de la columna ${column} piden al menos ${f.length(least)} y como mucho ${f.length(most)}.`,
  "limits/unequal": ({ column }) =>
    `Los límites de la columna ${column} le impiden ser tan ancha como las columnas a las que debe igualar.`,
  "limits/cut-off": ({ row, column, needed }, f) =>
    `La fila ${row}, columna ${column}, necesita ${f.length(needed)}, más que el máximo; si no, se cortaría contenido.`,
  "limits/too-narrow": ({ needed, total }, f) =>
    `El contenido y los límites de la tabla necesitan ${f.length(needed)}, pero solo dispone de ${f.length(total)}.`,
  "limits/too-wide": ({ allowed, total }, f) =>
    `Los límites de las columnas suman ${f.length(allowed)}, pero la tabla debe medir ${f.length(total)} de ancho.`,

  "goal/reached": ({ pages }, f) => `Cabe en ${pageCount(pages, f)}`,
  "goal/barely-reached": ({ pages }, f) => `Cabe en ${pageCount(pages, f)}, por muy poco`,
  "goal/missed": ({ pages, excess }, f) => `No cabe en ${pageCount(pages, f)}: se pasa por ${f.length(excess)}`,
  "goal/too-wide": ({ pages, overflow }, f) =>
    `No cabe en ${pageCount(pages, f)}: se pasa de ancho por ${f.length(overflow)}`,
  "goal/no-step-left": ({ pages }, f) => `No cabe en ${pageCount(pages, f)}, y no se permite ningún paso más`,
  "goal/document-reached": ({ pages }, f) => `El documento cabe en ${pageCount(pages, f)}`,
  "goal/document-barely-reached": ({ pages }, f) => `El documento cabe en ${pageCount(pages, f)}, por muy poco`,
  "goal/document-missed": ({ pages, has, last }, f) =>
    `Las tablas solas no dejan el documento en ${pageCount(pages, f)}: tiene ${f.number(has)}, con ${f.length(last)} en la última`,
  "goal/document-too-close": ({ pages, has, last }, f) =>
    `Las tablas solas no dejan con seguridad el documento en ${pageCount(pages, f)}: tiene ${f.number(has)}, con ${f.length(last)} en la última`,
  "change/sides": ({ from, to }, f) => `Márgenes de celda izquierdo y derecho: ${f.points(from)} → ${f.points(to)}`,
  "change/ends": ({ from, to }, f) => `Márgenes de celda superior e inferior: ${f.points(from)} → ${f.points(to)}`,
  "change/paragraph": ({ from, to }, f) =>
    `Espacio antes y después de los párrafos: ${f.points(from)} → ${f.points(to)}`,
  "change/line": ({ from, to }, f) => `Interlineado: ${f.number(from / 240)} → ${f.number(to / 240)}`,
  "change/move-keep": "Empieza en la página siguiente, con «Conservar con el siguiente»",
  "change/move-break":
    "Empieza en la página siguiente, tras un salto de página que se queda aunque cambie el texto anterior",
  "change/font": ({ sizes }, f) =>
    `Tamaño de fuente: ${sizes.map(({ from, to }) => `${f.points(from)} → ${f.points(to)}`).join("; ")}`,
  "change/tables": ({ tables }, f) => `Solo en ${tables.length > 1 ? "las tablas" : "la tabla"} ${f.list(tables)}`,
  "lever/margins": "márgenes de celda menores",
  "lever/spacing": "menos espaciado",
  "lever/move": "pasar la tabla a la página siguiente",
  "lever/font": "una fuente menor",
  "lever/font-size": ({ size }, f) => `una fuente de ${f.points(size)}`,
  "lever/side-margins": ({ size }, f) => `márgenes de celda laterales de ${f.points(size)}`,
  "mess/blank-lines": "los párrafos vacíos",
  "mess/row-heights": "los altos mínimos de fila",
  "mess/ragged": "los bordes desalineados",
  "remedy/allow": ({ levers }, f) => `Permita ${f.list(levers.map(f.say))}.`,
  "remedy/page-width": "Deje que la tabla use el ancho de la página.",
  "remedy/blank-lines": "Quite los párrafos vacíos de las celdas.",
  "remedy/row-heights": "Borre los altos mínimos de las filas.",
  "remedy/ragged": "Alinee los bordes desalineados.",
  "remedy/clean": ({ kinds }, f) => `Limpie ${f.list(kinds.map(f.say))}.`,
  "remedy/shortest": "Use la tabla más corta, quede como quede.",
  "remedy/alone": "Ajuste esta tabla sola, para que no tenga que coincidir con las demás.",
  "remedy/landscape": "Ponga la página en horizontal.",
  "remedy/page-breaks": ({ rows }, f) =>
    `Desactive «Salto de página anterior» en ${rows.length > 1 ? "las filas" : "la fila"} ${f.list(rows)}.`,
  "remedy/more-pages": ({ pages, cut }, f) =>
    `Pida ${pageCount(pages, f)} o recorte cerca del ${f.percent(cut)} de la tabla.`,
  "remedy/document-pages": ({ pages }, f) => `Pida ${pageCount(pages, f)}, algo que las tablas sí permiten.`,
  "would-fit/landscape": "La tabla cabría entre los márgenes de una página horizontal.",
  "would-fit/with": ({ levers }, f) => `La tabla cabría entre los márgenes con ${f.list(levers.map(f.say))}.`,
  "would-fit/landscape-with": ({ levers }, f) =>
    `La tabla cabría entre los márgenes de una página horizontal con ${f.list(levers.map(f.say))}.`,
  "not-needed": "El límite de páginas del documento no exige cambiar esta tabla, así que mantiene sus anchos.",
  "pages-kept/document":
    "Acortar esta tabla añadiría una página al documento, así que se mantienen los anchos actuales.",
  "more-pages/document": ({ before, after }, f) =>
    `El documento ocupa ${pageCount(after, f)} en vez de ${f.number(before)}.`,
  "pages-unsure/goal": "Las páginas de este documento no se pueden prever con certeza. Compruebe el resultado en Word.",
  "taller/cleaned": ({ by }, f) => `Tras la limpieza, la tabla es ${f.length(by)} más alta que antes.`,
  "no-such-table": ({ table, count }, f) =>
    `No existe la tabla ${table.join(".")}: el documento tiene ${tableCount(count, f)}.`,
  "no-such-table/from-one": ({ table, count }, f) =>
    `No existe la tabla ${table.join(".")}: el documento tiene ${tableCount(count, f)}, contando desde 1.`,
  "no-such-table/nested": ({ table }) => `No existe la tabla anidada ${table.join(".")}.`,
  "option/nested": ({ table }) => `La tabla ${table} y las que contiene solo se pueden ajustar de una en una.`,
  "option/clean": ({ kind, kinds }) =>
    `No hay nada llamado «${kind}» que limpiar. Las opciones son ${kinds.join(", ")}.`,
  "cancelled/fit": "Se canceló el ajuste.",

  "cause/blank-lines": ({ count, saves }, f) =>
    `Quitar ${f.plural(count, { one: "un párrafo vacío de una celda", other: "# párrafos vacíos de las celdas" })} ahorraría ${f.length(saves)}.`,
  "cause/row-heights": ({ count, saves }, f) =>
    `Borrar ${f.plural(count, { one: "el alto mínimo de una fila", other: "los altos mínimos de # filas" })} ahorraría ${f.length(saves)}.`,
  "cause/blank-text": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Una línea en blanco de una celda está hecha de espacios o de un salto de línea. Borrarla ahorraría ${f.length(saves)}.`,
      other: `# líneas en blanco de las celdas están hechas de espacios o de saltos de línea. Borrarlas ahorraría ${f.length(saves)}.`,
    }),
  "cause/exact-heights": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Una fila tiene un alto exacto. Dejar que siga a su texto ahorraría ${f.length(saves)}.`,
      other: `# filas tienen un alto exacto. Dejar que sigan a su texto ahorraría ${f.length(saves)}.`,
    }),
  "cause/line-breaks": ({ count, saves }, f) =>
    `El texto tiene ${f.number(count)} saltos de línea a mitad de frase. Unir sus líneas ahorraría ${f.length(saves)}.`,
  "cause/ragged": ({ count, saves }, f) =>
    `Alinear ${f.plural(count, { one: "un borde desalineado", other: "# bordes desalineados" })} ahorraría ${f.length(saves)}.`,
  "cause/ragged-only": ({ count }, f) =>
    f.plural(count, {
      one: "Hay un borde desalineado. Alinearlo quedaría mejor, pero no ahorra altura.",
      other: "Hay # bordes desalineados. Alinearlos quedaría mejor, pero no ahorra altura.",
    }),
  "cause/hidden": ({ cause }, f) => `${f.say(cause)} También hay que quitar las otras causas.`,
  "cut/line": ({ row, column, characters }, f) =>
    `Fila ${row}, columna ${column}: quitar ${characterCount(characters, f)} ahorra una línea`,
  "cut/part-of-line": ({ row, column, characters }, f) =>
    `Fila ${row}, columna ${column}: quitar ${characterCount(characters, f)} ahorra parte de una línea`,
  "nested-table": ({ table, saves }, f) =>
    `La tabla anidada ${table.join(".")} se dejó como está. Ajustarla la acortaría ${f.length(saves)}.`,

  "typed/ambiguous": ({ text, whole, decimal }) =>
    `«${text}» puede significar ${whole} o ${decimal}. Escriba uno de los dos.`,
  "typed/not-number": ({ text }) => `«${text}» no es un número igual o mayor que cero, como 2 o 1,5.`,
  "typed/not-length": ({ text }) => `«${text}» no es una longitud. Indique un número y una unidad: cm, mm, in o pt.`,
  "typed/not-width": ({ text, names }, f) =>
    `«${text}» no es un ancho. Indique ${f.list(names, "disjunction")}, un porcentaje, o un número y una unidad: cm, mm, in o pt.`,
  "typed/zero-length": ({ text }) => `«${text}» no es una longitud mayor que cero.`,
  "option/width": `El ancho de la tabla ${RANGE}`,
  "option/percent": "El ancho de la tabla en porcentaje debe ser mayor que 0 y no pasar de 600.",
  "option/equal": "Para igualar columnas, indique al menos dos.",
  "option/minimum": ({ column }) => `El mínimo de la columna ${column} ${RANGE}`,
  "option/maximum": ({ column }) => `El máximo de la columna ${column} ${RANGE}`,
  "option/crossed": ({ column }) => `El mínimo de la columna ${column} es mayor que su máximo.`,
  "option/method": ({ method }) => `No existe el método «${method}». Elija exact o area.`,
  "option/col-tol": "col_tol debe ser un número igual o mayor que cero.",
  "option/budget": "El presupuesto debe ser un número igual o mayor que cero.",
  "option/pages": "El número de páginas debe ser un entero a partir de 1.",
  "option/min-font": "El tamaño mínimo de fuente debe estar entre 1 y 1638 puntos.",
  "option/lever": ({ lever, levers }) => `No existe el recurso «${lever}». Los recursos son ${levers.join(", ")}.`,
};

import type { WordEntries } from "../translation";

const dropped = (what: string): string =>
  `Word perdió ${what} en una copia ajustada de la tabla, así que se conserva la tabla anterior.`;
const USE_FILE = "Para usarlo, ajuste el archivo guardado.";

export const WORD: WordEntries = {
  verbatim: ({ text }) => text,
  unexpected: ({ cause }) => `Algo salió mal: ${cause}`,
  "start/blocked": ({ what }) =>
    `Una directiva de seguridad o la red bloqueó esto, que Fit Table puede necesitar para iniciarse: ${what}`,
  "ribbon/open-pane": "Abra el panel de Fit Table con su botón de la pestaña Inicio.",
  "ribbon/working": "Ajustando la tabla…",
  "ribbon/failed": ({ cause }, f) => `No se pudo ajustar la tabla. ${f.say(cause)}`,

  "word-too-old": "Este Word es demasiado antiguo para Fit Table, que necesita Word 2019 o posterior.",
  "word-error": ({ cause }) => `Word informó de un error: ${cause}.`,
  "table-gone": "La tabla ya no está en el documento.",
  "cell-gone": "Esa celda ya no está en el documento.",
  "unreadable/elsewhere": "Las tablas de encabezados, pies de página, notas y cuadros de texto no se tocan.",
  "styles-missing": "Word no entregó los estilos del documento, así que los altos previstos pueden ser erróneos.",
  "page-unknown":
    "Word no indicó el tamaño de la página, así que la tabla no se ensancha y las páginas son una suposición.",
  "unavailable/tracking": "El control de cambios está activado, y Word marcaría todas las celdas como cambiadas.",
  "unavailable/styles": "Word no entregó los estilos, así que se desconoce el formato actual.",
  "unavailable/lines": `Parte del espaciado entre párrafos está en líneas, algo que un complemento no puede restaurar. ${USE_FILE}`,
  "unavailable/mixed": `Un párrafo mezcla tamaños de fuente, y un complemento los igualaría. ${USE_FILE}`,
  "unavailable/complex": `Las escrituras de derecha a izquierda y otras complejas tienen un tamaño que un complemento no puede fijar. ${USE_FILE}`,
  "widths-rounded":
    "Word redondeó los anchos hasta un punto, así que alguna línea puede cortarse distinto que en la vista previa.",
  "widths-laid-out":
    "Autoajustar cambió un poco los anchos, así que alguna línea puede cortarse distinto que en la vista previa.",
  "autofit-off": "Autoajustar está ahora desactivado en esta tabla, así que sus columnas ya no siguen al texto.",
  "nested-narrowed":
    "Una tabla anidada sigue a su celda, ahora más estrecha, así que puede ser más alta de lo previsto.",
  "undo-twice":
    "La tabla se reemplazó por una copia ajustada, así que Deshacer lleva dos pasos o más y muestra ambas tablas entre medias.",
  "paragraph-added": "Word añadió un párrafo vacío junto a la tabla. Bórrelo si no lo quiere.",
  "replaced-tracked":
    "La tabla anterior está marcada como eliminada, y un párrafo vacío la separa de la nueva. Bórrelo cuando haya aceptado el cambio.",
  "formatting-kept":
    "Los anchos anteriores han vuelto, pero Word no aceptó los márgenes, el espaciado y los tamaños de fuente anteriores.",
  "page-break-added": "Ahora hay un salto de página antes de la tabla. Restaurar lo quita.",
  "page-break-failed": "Word no añadió el salto de página, así que la tabla no pasó a la página siguiente.",
  "page-break-kept": "El salto de página añadido ya no está junto a la tabla. Si sigue ahí, bórrelo.",
  "risk/comments": "La tabla tiene comentarios, que Word puede perder.",
  "risk/bookmarks": "La tabla tiene marcadores, que Word puede perder; las referencias cruzadas a ellos se romperían.",
  "risk/notes": "La tabla tiene notas al pie o al final, que Word puede perder o renumerar.",
  "risk/trackedChanges": "La tabla tiene marcas de revisión, que Word puede perder.",
  "risk/contentControls": "La tabla tiene controles de contenido, que pueden perder sus vínculos a datos.",
  "risk/lists": "La tabla tiene listas, que Word puede renumerar.",
  "risk/drawings": "La tabla tiene imágenes o formas, que Word insertaría de nuevo y podría mover.",
  "risk/styles": "Word no entregó los estilos de la tabla, así que puede perderlos.",
  "risk/tracking":
    "El control de cambios está activado, así que toda la tabla aparecerá como eliminada e insertada de nuevo.",
  "risk/maybe-tracking":
    "Word no indica si el control de cambios está activado. Si lo está, toda la tabla aparecerá como eliminada e insertada de nuevo.",
  "risk/undo": "En Word para la Web, Deshacer puede no funcionar tras reemplazar una tabla.",
  "risk/ragged":
    "Los anchos se fijan directamente si Word lo permite, pero las filas son demasiado desiguales para descartar un reemplazo.",
  refused: ({ causes }, f) =>
    `${causes.map(f.say).join(" ")} Puede escribir los anchos en Propiedades de tabla o ajustar el archivo guardado.`,
  "refused/protected":
    "El documento, o esta parte, está protegido o es de solo lectura, así que Word no permite cambiar la tabla.",
  "refused/columns-changed": "Las columnas de la tabla han cambiado desde el ajuste.",
  damaged: ({ causes }, f) =>
    `${causes.map(f.say).join(" ")} Use Deshacer hasta que la tabla esté como antes; si no lo logra, vuelva a una versión anterior del archivo.`,
  "damaged/unchecked": ({ cause }, f) =>
    `La tabla puede haber cambiado, pero no se pudo comprobar. ${f.say(cause)} Mírela y use Deshacer si está mal.`,
  "not-taken": "Word no aceptó el cambio.",
  "not-taken/partly": "Word solo aceptó parte del cambio y no quiso revertirla.",
  "not-taken/paragraphs": "Word cuenta de otro modo los párrafos de la tabla.",
  restated:
    "La tabla se ve como antes, pero los anchos y el formato repuestos son ahora directos; Deshacer también quita eso.",
  "restated/tracked":
    "La tabla se ve como antes, pero el control de cambios muestra el intento como un cambio de formato; Deshacer también quita eso.",
  "not-replaced": "Word no quiso insertar una copia ajustada de la tabla.",
  "not-replaced/touching": "La tabla toca a otra, y Word uniría a ella la copia ajustada.",
  "not-replaced/notes": "Word no entregó los comentarios o las notas de la tabla, así que una copia los perdería.",
  "not-replaced/drops-comments": dropped("comentarios"),
  "not-replaced/drops-bookmarks": dropped("marcadores"),
  "not-replaced/drops-notes": dropped("notas"),
  "not-replaced/drops-controls": dropped("controles de contenido"),
  "not-replaced/drops-pictures": dropped("imágenes"),
  "not-replaced/drops-revisions": dropped("marcas de revisión"),
  "not-replaced/content": "Word cambió el contenido de una copia ajustada de la tabla.",
  "not-replaced/appearance": "Word cambió el formato de una copia ajustada, así que se conserva la tabla anterior.",
  "not-replaced/widths": "Word no aceptó los anchos, ni siquiera en una copia nueva de la tabla.",
  "not-replaced/lists": "Word renumeró una lista en una copia ajustada, así que se conserva la tabla anterior.",
  "not-replaced/delete": "Word no quiso eliminar la tabla anterior.",
  "not-replaced/copy-left": "No se pudo quitar la copia, así que la tabla está dos veces en el documento.",
  "lost/bookmarks": "Al reemplazar la tabla, Word perdió un marcador.",
  "lost/edit": "La tabla se editó mientras se reemplazaba, y esa edición puede haberse perdido.",
  "copy-failed": ({ cause }) => `Word no entregó el archivo del documento: ${cause}`,
  "copy-failed/changed": "Una tabla cambió después del cálculo, así que no se hizo la copia. Inténtelo de nuevo.",

  "check/not-empty":
    "La comprobación necesita un documento vacío, sin encabezado ni pie de página. Abra uno nuevo en blanco.",
  "check/tracking": "Desactive el control de cambios y repita la comprobación.",
  "check/interrupted": "Se editó el documento, así que la comprobación se detuvo. Lo que añadió sigue ahí.",
  "check/left": "Word no quiso quitar las tablas de prueba. Cierre este documento sin guardarlo.",
  "check/passed": "Fit Table funciona en este Word.",
  "check/limited": "Fit Table funciona en este Word, con limitaciones. No se dañó ninguna tabla de prueba.",
  "check/unsafe": "Este Word dañó una tabla de prueba. Ajuste mejor el archivo guardado.",
  "check/unfinished": "Algunas pruebas no pudieron ejecutarse en este Word. El informe las nombra.",
  "check/protected": "Este documento está protegido o es de solo lectura, así que no se pudo probar nada.",
  "check/fitted": ({ kinds }, f) => `Se ajustaron y restauraron: ${f.list(kinds.map(f.say))}.`,
  "check/refused": ({ kinds }, f) => `No se ajustaron y quedaron como estaban: ${f.list(kinds.map(f.say))}.`,
  "check/unrestored": ({ kinds }, f) => `Se ajustaron, pero no se restauraron: ${f.list(kinds.map(f.say))}.`,
  "check/damaged": ({ kinds }, f) => `Se dañaron: ${f.list(kinds.map(f.say))}.`,
  "check/heights-right": ({ share }, f) =>
    `Los altos previstos acertaron con un margen del ${f.percent(share)} de una página.`,
  "check/taller": ({ share }, f) =>
    `Las tablas fueron hasta un ${f.percent(share)} más altas de lo previsto; compruebe las páginas tras un ajuste.`,
  "check/shorter": ({ share }, f) => `Las tablas fueron hasta un ${f.percent(share)} más cortas de lo previsto.`,
  "check/heights-untested": "Word no dio números de página con los que probar los altos previstos.",
  "check-kind/fixed": "anchos fijos",
  "check-kind/autoFit": "Autoajustar",
  "check-kind/percent": "anchos en porcentaje",
  "check-kind/mergedAcross": "celdas combinadas en horizontal",
  "check-kind/mergedDown": "celdas combinadas en vertical",
  "check-kind/nested": "tablas anidadas",
  "check-kind/tracked": "marcas de revisión",
  "check-kind/annotated": "tablas combinadas con comentarios",
  "check-kind/pageGoal": "objetivos de páginas",
};

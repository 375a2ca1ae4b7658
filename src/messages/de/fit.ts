import type { Format } from "../format";
import type { FitEntries } from "../translation";
import { columnCount, pageCount, tableCount } from "./nouns";

const inColumns = (columns: number[], f: Format): string =>
  `in ${columns.length > 1 ? "den Spalten" : "Spalte"} ${f.list(columns)}`;
const taller = (share: number, f: Format): string => `Die Tabelle ist ${f.percent(share)} höher als zuvor`;
const morePages = ({ before, after }: { before: number; after: number }, f: Format): string =>
  `Die Tabelle braucht ${pageCount(after, f)} statt ${f.number(before)}`;
const RANGE = "muss größer als null sein und darf höchstens 55,8 cm (22 in) betragen, die breiteste Seite in Word.";

export const FIT: FitEntries = {
  "result/shortest": "Durch Breiten nicht weiter zu kürzen",
  "result/best-looking": "Kürzer nur mit schlechterem Aussehen",
  "result/best-for-set": "Schon die besten Breiten für alle gleichen Tabellen",
  "result/kept": "Breiten beibehalten",
  "result/none-found": "Nichts Kürzeres gefunden",
  "result/area-unchanged": "Hat schon die geschätzten Breiten",
  "result/inside": "In den Rändern, gleiche Höhe",
  "result/same-height": "Neue Breiten, gleiche Höhe",
  "result/narrower": ({ by }, f) => `${f.length(by)} schmaler, gleiche Höhe`,
  "result/wider": ({ by }, f) => `${f.length(by)} breiter, gleiche Höhe`,
  "result/shorter": ({ by }, f) => `${f.length(by)} kürzer`,
  "result/taller": ({ by }, f) => `${f.length(by)} höher`,
  "result/with-pages": ({ height, before, after }, f) =>
    `${f.say(height)}, ${pageCount(before, f)} → ${f.number(after)}`,

  "brought-inside":
    "Die Tabelle ragte über die Seitenränder und wird hereingeholt. Soll sie so breit bleiben, behalten Sie ihre Breite bei.",
  "brought-inside/edge":
    "Die Tabelle reichte bis zur Papierkante und wird in die Seitenränder geholt. Soll sie so breit bleiben, behalten Sie ihre Breite bei.",
  "overhang-kept":
    "Die Tabelle ragt über die Seitenränder, bleibt aber auf dem Papier und behält daher ihre Breite. Um sie hereinzuholen, wählen Sie die Breite „In den Rändern“.",
  "like-others": ({ count }, f) =>
    f.plural(count, {
      one: "Eine weitere Tabelle hatte dieselben Breiten und bleibt unverändert. Passen Sie beide zusammen ein, damit sie gleich bleiben.",
      other:
        "# weitere Tabellen hatten dieselben Breiten und bleiben unverändert. Passen Sie alle zusammen ein, damit sie gleich bleiben.",
    }),
  "not-matched": "Keine andere gewählte Tabelle hat dieselben Spalten, daher wird diese allein eingepasst.",
  "headings-kept/header":
    "Die Überschriften der Tabelle stehen in der Kopfzeile, daher bleiben die Spalten darunter, wo sie sind.",
  "headings-kept/touching":
    "Die Tabelle teilt ihre Überschriften mit einer angrenzenden, daher bleiben die fluchtenden Rahmenlinien, wo sie sind.",
  "labels-kept": "Die Tabelle sieht wie ein Etikettenbogen aus, daher bleiben ihre Spalten, wo sie sind.",
  "borders-moved":
    "Wegen der Breite oder der Grenzen stehen Spalten nicht mehr unter ihren Überschriften oder auf ihren Etiketten.",
  "room-narrowed": ({ columns }, f) => `Zum Schreiben ist ${inColumns(columns, f)} jetzt weniger Platz.`,
  "text-outside": ({ columns }, f) =>
    `Tabstopps oder Einzüge ${inColumns(columns, f)} brauchen mehr Breite als erlaubt, daher kann Text aus seiner Zelle ragen.`,
  "text-hidden": ({ row, more }, f) =>
    more === 0
      ? `Die genaue Höhe von Zeile ${row} verdeckt einen Teil des Textes.`
      : `Genaue Höhen verdecken Text in ${f.number(more + 1)} Zeilen, zuerst in Zeile ${row}.`,
  "values-wrapped": ({ columns }, f) =>
    `Die erlaubte Breite reicht nicht für alle Zahlen, Daten und Kennungen, daher brechen einige ${inColumns(columns, f)} jetzt um.`,
  "values-wrapped/shortest": ({ columns }, f) =>
    `Einige Zahlen, Daten oder Kennungen ${inColumns(columns, f)} brechen jetzt um.`,
  "taller/set": ({ share }, f) => `${taller(share, f)}, weil sie ihre Breiten mit anderen Tabellen teilt.`,
  "more-pages/set": (pages, f) => `${morePages(pages, f)}, weil sie ihre Breiten mit anderen Tabellen teilt.`,
  "taller/area": ({ share }, f) => `${taller(share, f)}, weil die Breiten geschätzt sind.`,
  "taller/narrower": ({ share }, f) => `${taller(share, f)}, weil sie jetzt schmaler ist.`,
  "taller/limits": ({ share }, f) => `${taller(share, f)}, wegen der gesetzten Grenzen.`,
  "more-pages/area": (pages, f) => `${morePages(pages, f)}, weil die Breiten geschätzt sind.`,
  "more-pages/narrower": (pages, f) => `${morePages(pages, f)}, weil sie jetzt schmaler ist.`,
  "more-pages/limits": (pages, f) => `${morePages(pages, f)}, wegen der gesetzten Grenzen.`,
  "pages-kept": "Die kürzesten Breiten bräuchten mehr Seiten, daher bleiben die jetzigen.",
  "words-split": ({ columns }, f) =>
    `Die längsten Wörter passen nicht in die erlaubte Breite, daher sind einige ${inColumns(columns, f)} jetzt geteilt.`,
  "long-words": ({ columns }, f) =>
    `Einige Wörter ${inColumns(columns, f)} sind zu lang für eine Zeile und bleiben geteilt.`,
  "too-wide/as-set": "Mit der gesetzten Breite ragt die Tabelle über die Seitenränder.",
  "too-wide/content": "Die Tabelle ragt über die Seitenränder, weil ihre Wörter und Bilder nicht dazwischen passen.",
  "too-wide/indent": "Der negative Einzug schiebt die Tabelle in den Seitenrand; daran ändern Spaltenbreiten nichts.",
  "no-such-column": ({ column, columns }, f) =>
    `Die Tabelle hat ${columnCount(columns, f)}, daher wurde die Grenze für Spalte ${column} nicht verwendet.`,
  "limits/crossed": ({ column, least, most }, f) =>
    `Die Grenzen für Spalte ${column} verlangen mindestens ${f.length(least)} und höchstens ${f.length(most)}.`,
  "limits/unequal": ({ column }) =>
    `Wegen ihrer Grenzen kann Spalte ${column} nicht so breit sein wie die Spalten, denen sie gleichen soll.`,
  "limits/cut-off": ({ row, column, needed }, f) =>
    `Zeile ${row}, Spalte ${column} braucht ${f.length(needed)}, mehr als das Maximum erlaubt; sonst würde Inhalt abgeschnitten.`,
  "limits/too-narrow": ({ needed, total }, f) =>
    `Inhalt und Grenzen der Tabelle brauchen ${f.length(needed)}, erlaubt sind aber nur ${f.length(total)}.`,
  "limits/too-wide": ({ allowed, total }, f) =>
    `Die Grenzen der Spalten ergeben ${f.length(allowed)}, die Tabelle soll aber ${f.length(total)} breit sein.`,

  "goal/reached": ({ pages }, f) => `Passt auf ${pageCount(pages, f)}`,
  "goal/barely-reached": ({ pages }, f) => `Passt ganz knapp auf ${pageCount(pages, f)}`,
  "goal/missed": ({ pages, excess }, f) => `Passt nicht auf ${pageCount(pages, f)}: ${f.length(excess)} zu viel`,
  "goal/too-wide": ({ pages, overflow }, f) => `Passt nicht auf ${pageCount(pages, f)}: ${f.length(overflow)} zu breit`,
  "goal/no-step-left": ({ pages }, f) =>
    `Passt nicht auf ${pageCount(pages, f)}, und kein weiterer Schritt ist erlaubt`,
  "goal/document-reached": ({ pages }, f) => `Das Dokument passt auf ${pageCount(pages, f)}`,
  "goal/document-barely-reached": ({ pages }, f) => `Das Dokument passt ganz knapp auf ${pageCount(pages, f)}`,
  "goal/document-missed": ({ pages, has, last }, f) =>
    `Tabellen allein bringen das Dokument nicht auf ${pageCount(pages, f)}: Es hat ${f.number(has)}, mit ${f.length(last)} auf der letzten`,
  "goal/document-too-close": ({ pages, has, last }, f) =>
    `Tabellen allein bringen das Dokument nicht sicher auf ${pageCount(pages, f)}: Es hat ${f.number(has)}, mit ${f.length(last)} auf der letzten`,
  "change/sides": ({ from, to }, f) => `Zellenbegrenzung links und rechts: ${f.points(from)} → ${f.points(to)}`,
  "change/ends": ({ from, to }, f) => `Zellenbegrenzung oben und unten: ${f.points(from)} → ${f.points(to)}`,
  "change/paragraph": ({ from, to }, f) => `Abstand vor und nach Absätzen: ${f.points(from)} → ${f.points(to)}`,
  "change/line": ({ from, to }, f) => `Zeilenabstand: ${f.number(from / 240)} → ${f.number(to / 240)}`,
  "change/move-keep": "Beginnt auf der nächsten Seite, durch „Nicht vom nächsten Absatz trennen“",
  "change/move-break":
    "Beginnt auf der nächsten Seite, nach einem Seitenumbruch, der auch bleibt, wenn sich der Text davor ändert",
  "change/font": ({ sizes }, f) =>
    `Schriftgrad: ${sizes.map(({ from, to }) => `${f.points(from)} → ${f.points(to)}`).join("; ")}`,
  "change/tables": ({ tables }, f) => `Nur in ${tables.length > 1 ? "den Tabellen" : "Tabelle"} ${f.list(tables)}`,
  "lever/margins": "kleinere Zellenbegrenzungen",
  "lever/spacing": "engere Abstände",
  "lever/move": "das Verschieben der Tabelle auf die nächste Seite",
  "lever/font": "eine kleinere Schrift",
  "lever/font-size": ({ size }, f) => `einen Schriftgrad von ${f.points(size)}`,
  "lever/side-margins": ({ size }, f) => `seitliche Zellenbegrenzungen von ${f.points(size)}`,
  "mess/blank-lines": "leere Absätze",
  "mess/row-heights": "Mindesthöhen von Zeilen",
  "mess/ragged": "versetzte Rahmenlinien",
  "remedy/allow": ({ levers }, f) => `Erlauben Sie ${f.list(levers.map(f.say))}.`,
  "remedy/page-width": "Lassen Sie die Tabelle die Seitenbreite nutzen.",
  "remedy/blank-lines": "Entfernen Sie die leeren Absätze in den Zellen.",
  "remedy/row-heights": "Heben Sie die Mindesthöhen der Zeilen auf.",
  "remedy/ragged": "Begradigen Sie die versetzten Rahmenlinien.",
  "remedy/clean": ({ kinds }, f) => `Bereinigen Sie ${f.list(kinds.map(f.say))}.`,
  "remedy/shortest": "Nehmen Sie die kürzesten Breiten, egal wie sie aussehen.",
  "remedy/alone": "Passen Sie diese Tabelle allein ein, damit sie den anderen nicht gleichen muss.",
  "remedy/landscape": "Stellen Sie die Seite auf Querformat.",
  "remedy/page-breaks": ({ rows }, f) =>
    `Schalten Sie „Seitenumbruch oberhalb“ in ${rows.length > 1 ? "den Zeilen" : "Zeile"} ${f.list(rows)} aus.`,
  "remedy/more-pages": ({ pages, cut }, f) =>
    `Wählen Sie ${pageCount(pages, f)} oder kürzen Sie die Tabelle um etwa ${f.percent(cut)}.`,
  "remedy/document-pages": ({ pages }, f) => `Wählen Sie ${pageCount(pages, f)}; das ist mit den Tabellen erreichbar.`,
  "would-fit/landscape": "Im Querformat würde die Tabelle zwischen die Seitenränder passen.",
  "would-fit/with": ({ levers }, f) =>
    `Die Tabelle würde zwischen die Seitenränder passen, wenn Sie ${f.list(levers.map(f.say))} wählen.`,
  "would-fit/landscape-with": ({ levers }, f) =>
    `Im Querformat würde die Tabelle zwischen die Seitenränder passen, wenn Sie ${f.list(levers.map(f.say))} wählen.`,
  "not-needed": "Für die Seitenzahl des Dokuments muss sich diese Tabelle nicht ändern, daher bleiben ihre Breiten.",
  "pages-kept/document": "Mit kürzeren Breiten hätte das Dokument eine Seite mehr, daher bleiben die jetzigen.",
  "more-pages/document": ({ before, after }, f) =>
    `Das Dokument braucht ${pageCount(after, f)} statt ${f.number(before)}.`,
  "pages-unsure/goal":
    "Die Seiten dieses Dokuments lassen sich nicht sicher vorhersagen. Prüfen Sie das Ergebnis in Word.",
  "taller/cleaned": ({ by }, f) => `Nach dem Bereinigen ist die Tabelle ${f.length(by)} höher als zuvor.`,
  "no-such-table": ({ table, count }, f) =>
    `Es gibt keine Tabelle ${table.join(".")}: Das Dokument hat ${tableCount(count, f)}.`,
  "no-such-table/from-one": ({ table, count }, f) =>
    `Es gibt keine Tabelle ${table.join(".")}: Das Dokument hat ${tableCount(count, f)}, ab 1 gezählt.`,
  "no-such-table/nested": ({ table }) => `Es gibt keine verschachtelte Tabelle ${table.join(".")}.`,
  "option/nested": ({ table }) => `Tabelle ${table} und die Tabellen darin lassen sich nur nacheinander einpassen.`,
  "option/clean": ({ kind, kinds }) => `„${kind}“ lässt sich nicht bereinigen. Möglich sind ${kinds.join(", ")}.`,
  "cancelled/fit": "Das Einpassen wurde abgebrochen.",

  "cause/blank-lines": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Ohne einen leeren Absatz in einer Zelle wäre sie ${f.length(saves)} kürzer.`,
      other: `Ohne # leere Absätze in Zellen wäre sie ${f.length(saves)} kürzer.`,
    }),
  "cause/row-heights": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Ohne die Mindesthöhe einer Zeile wäre sie ${f.length(saves)} kürzer.`,
      other: `Ohne die Mindesthöhen von # Zeilen wäre sie ${f.length(saves)} kürzer.`,
    }),
  "cause/blank-text": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Eine Leerzeile in einer Zelle besteht aus Leerzeichen oder einem Umbruch. Ihr Löschen würde ${f.length(saves)} sparen.`,
      other: `# Leerzeilen in Zellen bestehen aus Leerzeichen oder Umbrüchen. Ihr Löschen würde ${f.length(saves)} sparen.`,
    }),
  "cause/exact-heights": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Eine Zeile hat eine genaue Höhe. Folgte sie ihrem Text, würde das ${f.length(saves)} sparen.`,
      other: `# Zeilen haben genaue Höhen. Folgten sie ihrem Text, würde das ${f.length(saves)} sparen.`,
    }),
  "cause/line-breaks": ({ count, saves }, f) =>
    `Der Text hat ${f.number(count)} harte Umbrüche mitten im Satz. Die Zeilen zu verbinden würde ${f.length(saves)} sparen.`,
  "cause/ragged": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Eine versetzte Rahmenlinie zu begradigen würde ${f.length(saves)} sparen.`,
      other: `# versetzte Rahmenlinien zu begradigen würde ${f.length(saves)} sparen.`,
    }),
  "cause/ragged-only": ({ count }, f) =>
    f.plural(count, {
      one: "Eine Rahmenlinie ist versetzt. Begradigt sähe sie besser aus, ohne Höhe zu sparen.",
      other: "# Rahmenlinien sind versetzt. Begradigt sähen sie besser aus, ohne Höhe zu sparen.",
    }),
  "cause/hidden": ({ cause }, f) => `${f.say(cause)} Die anderen Ursachen müssen dazu ebenfalls weg.`,
  "cut/line": ({ row, column, characters }, f) =>
    `Zeile ${row}, Spalte ${column}: ${f.number(characters)} Zeichen weniger spart eine Textzeile`,
  "cut/part-of-line": ({ row, column, characters }, f) =>
    `Zeile ${row}, Spalte ${column}: ${f.number(characters)} Zeichen weniger spart einen Teil einer Textzeile`,
  "nested-table": ({ table, saves }, f) =>
    `Die verschachtelte Tabelle ${table.join(".")} blieb unverändert. Eingepasst wäre sie ${f.length(saves)} kürzer.`,

  "typed/ambiguous": ({ text, whole, decimal }) =>
    `„${text}“ kann ${whole} oder ${decimal} bedeuten. Schreiben Sie eines davon.`,
  "typed/not-number": ({ text }) => `„${text}“ ist keine Zahl ab null, wie 2 oder 1,5.`,
  "typed/not-length": ({ text }) =>
    `„${text}“ ist keine Länge. Geben Sie eine Zahl und eine Einheit an: cm, mm, in oder pt.`,
  "typed/not-width": ({ text, names }, f) =>
    `„${text}“ ist keine Breite. Geben Sie ${f.list(names, "disjunction")}, Prozent oder eine Zahl mit Einheit an: cm, mm, in oder pt.`,
  "typed/zero-length": ({ text }) => `„${text}“ ist keine Länge über null.`,
  "option/width": `Die Tabellenbreite ${RANGE}`,
  "option/percent": "Die Tabellenbreite in Prozent muss über 0 liegen und darf höchstens 600 betragen.",
  "option/equal": "Um Spalten anzugleichen, nennen Sie mindestens zwei.",
  "option/minimum": ({ column }) => `Das Minimum von Spalte ${column} ${RANGE}`,
  "option/maximum": ({ column }) => `Das Maximum von Spalte ${column} ${RANGE}`,
  "option/crossed": ({ column }) => `Das Minimum von Spalte ${column} ist größer als ihr Maximum.`,
  "option/method": ({ method }) => `Die Methode „${method}“ gibt es nicht. Wählen Sie exact oder area.`,
  "option/col-tol": "col_tol muss eine Zahl ab null sein.",
  "option/budget": "Das Budget muss eine Zahl ab null sein.",
  "option/pages": "Die Seitenzahl muss eine ganze Zahl ab 1 sein.",
  "option/min-font": "Der kleinste Schriftgrad muss zwischen 1 und 1638 Punkt liegen.",
  "option/lever": ({ lever, levers }) => `Das Mittel „${lever}“ gibt es nicht. Möglich sind ${levers.join(", ")}.`,
};

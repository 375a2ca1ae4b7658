import type { ReadingEntries } from "../translation";
import { columnCount, tableCount } from "./nouns";

const broken = ({ part, line, column }: { part: string; line: number; column: number }, fault: string): string =>
  `Das XML von ${part} ist in Zeile ${line}, Spalte ${column} fehlerhaft: ${fault}.`;
const damaged = (fault: string): string => `Die Datei ist beschädigt: ${fault}.`;
const SAVE = "Öffnen Sie sie in Word und speichern Sie sie als .docx.";
const MAY_DIFFER = "daher können Zeilen anders umbrechen.";
const STYLES = { regular: "Normaler", bold: "Fetter", italic: "Kursiver", boldItalic: "Fetter kursiver" };

export const READING: ReadingEntries = {
  "widths-estimated":
    "Die Datei enthält die jetzigen Breiten dieser Tabelle nicht; Word berechnet sie aus dem Inhalt. Sie und die Werte vor dem Einpassen sind daher geschätzt.",
  "widths-mended":
    "Die Breiten dieser Tabelle fehlten in der Datei oder widersprachen sich. Programme zeigten sie daher verschieden, und die Werte vor dem Einpassen sind geschätzt. Jetzt stimmen die Breiten überein.",
  "list-missing":
    "Eine Liste in dieser Tabelle hat keine Definition, daher werden ihre Nummern und Einzüge nicht mitgemessen.",
  "equation-estimated": "Die Größe einer Formel ist vorsichtig geschätzt.",
  "floating-estimated":
    "Der Platz einer frei platzierten Form ist vorsichtig geschätzt; sie muss danach vielleicht verschoben werden.",
  "styles-linked":
    "Dieses Dokument übernimmt beim Öffnen in Word die Formatvorlagen einer Vorlage, daher sind seine Abstände geschätzt.",
  "hyphenation-ignored":
    "Die automatische Silbentrennung ist aktiv, wird aber nicht vorhergesagt; Word braucht daher vielleicht weniger Zeilen.",
  "font-estimated": ({ family }) =>
    `Text in der Schriftart „${family}“ wird nach einer ähnlichen geschätzt, ${MAY_DIFFER}`,
  "font-estimated/style": ({ family, style }) =>
    `${STYLES[style]} Text in der Schriftart „${family}“ wird nach einem anderen ihrer Schnitte geschätzt, ${MAY_DIFFER}`,
  "font-estimated/script": ({ script }, f) =>
    `Die Zeichenbreiten der Schrift „${new Intl.DisplayNames(f.locale, { type: "script" }).of(script)}“ sind geschätzt, ${MAY_DIFFER}`,
  "font-estimated/characters": ({ family, characters }, f) =>
    `Die Breiten einiger Zeichen in „${family}“, etwa ${f.list(characters)}, sind geschätzt, ${MAY_DIFFER}`,
  "font-unreadable": ({ name }) =>
    `Die Datei „${name}“ ist beschädigt oder keine Schriftart, daher wurde nichts damit gemessen.`,
  "font-unreadable/embedded": ({ family }) =>
    `Die eingebettete Schriftart „${family}“ ist beschädigt oder fehlt, daher wurde nichts damit gemessen.`,

  "cleaned/blank-lines": ({ count }, f) =>
    f.plural(count, {
      one: "# leerer Absatz am Anfang oder Ende einer Zelle entfernt.",
      other: "# leere Absätze am Anfang oder Ende von Zellen entfernt.",
    }),
  "cleaned/row-heights": ({ count }, f) =>
    f.plural(count, { one: "Mindesthöhe von # Zeile aufgehoben.", other: "Mindesthöhen von # Zeilen aufgehoben." }),
  "cleaned/ragged": ({ count }, f) =>
    f.plural(count, { one: "# versetzte Rahmenlinie begradigt.", other: "# versetzte Rahmenlinien begradigt." }),

  empty: "Die Datei ist leer.",
  "old-format": `Die Datei hat das alte Format .doc. ${SAVE}`,
  "encrypted/document": "Die Datei ist kennwortgeschützt. Entfernen Sie zuerst in Word das Kennwort.",
  "encrypted/zip": "Die Datei ist ein kennwortgeschütztes ZIP-Archiv.",
  "not-docx/pdf": "Die Datei ist ein PDF, kein .docx-Dokument.",
  "not-docx/rtf": `Die Datei ist RTF, kein .docx. ${SAVE}`,
  "not-docx/html": `Die Datei ist HTML oder XML, kein .docx. ${SAVE}`,
  "not-docx/not-zip": "Die Datei ist kein .docx-Dokument: Sie ist kein ZIP-Archiv.",
  "not-docx/zip": "Die Datei ist ein ZIP-Archiv ohne Word-Dokument.",
  "not-docx/excel": "Die Datei ist eine Excel-Arbeitsmappe, kein Word-Dokument.",
  "not-docx/powerpoint": "Die Datei ist eine PowerPoint-Präsentation, kein Word-Dokument.",
  "not-docx/opendocument": `Die Datei hat das OpenDocument-Format, nicht .docx. ${SAVE}`,
  "not-docx/flat-opc": "Das XML ist kein Flat-OPC-Paket.",
  truncated: "Die Datei ist unvollständig: Das Ende ihres ZIP-Archivs fehlt.",
  "damaged/no-main-part": damaged("Ihr Hauptteil fehlt"),
  "damaged/directory-outside": damaged("Ihr ZIP-Verzeichnis zeigt aus der Datei hinaus"),
  "damaged/zip64": damaged("Ihr Zip64-Verzeichnis fehlt"),
  "damaged/directory-garbled": damaged("Ihr ZIP-Verzeichnis ist unvollständig oder unlesbar"),
  "damaged/directory-order": damaged("Ihr ZIP-Verzeichnis ist ungeordnet"),
  "damaged/twice": ({ part }) => damaged(`Sie enthält ${part} zweimal`),
  "damaged/misplaced": ({ part }) => damaged(`${part} liegt nicht dort, wo das ZIP-Verzeichnis angibt`),
  "damaged/overlap": ({ part }) => damaged(`${part} überlappt einen anderen Teil`),
  "damaged/compression": ({ part }) => damaged(`${part} ist so komprimiert, dass Word es nicht lesen kann`),
  "damaged/size": ({ part }) => damaged(`${part} ist entpackt größer als angegeben`),
  "damaged/checksum": ({ part }) => damaged(`Die Prüfsumme von ${part} stimmt nicht`),
  "damaged/packing": ({ part }) => damaged(`${part} lässt sich nicht entpacken`),
  "broken-xml/unclosed": (at) => broken(at, `<${at.tag}> wird nie geschlossen`),
  "broken-xml/prefix": (at) => broken(at, `Das Präfix von <${at.tag}> ist nicht deklariert`),
  "broken-xml/no-root": (at) => broken(at, "kein Wurzelelement"),
  "broken-xml/second-root": (at) => broken(at, "ein zweites Wurzelelement"),
  "broken-xml/outside": (at) => broken(at, "Text außerhalb des Wurzelelements"),
  "broken-xml/control": (at) => broken(at, "ein Steuerzeichen"),
  "broken-xml/tag": (at) => broken(at, "ein ungültiges Tag"),
  "broken-xml/end-tag": (at) => broken(at, "ein End-Tag ohne Start-Tag"),
  "broken-xml/comment": (at) => broken(at, "ein ungültiger Kommentar oder eine ungültige Deklaration"),
  "broken-xml/entity": (at) => broken(at, "eine unbekannte Entität oder ein einzelnes „&“"),
  "broken-xml/reference": (at) => broken(at, "ein Verweis auf ein verbotenes Zeichen"),
  dtd: ({ part }) => `${part} enthält eine DTD. Word schreibt keine, daher werden DTDs und Entitäten abgelehnt.`,
  "encoding/invalid": ({ part, encoding }) => `Der Text von ${part} ist kein gültiges ${encoding}.`,
  "encoding/unknown": ({ part, encoding }) =>
    `${part} ist in ${encoding} codiert; ein .docx sollte UTF-8 oder UTF-16 verwenden.`,
  "too-large/zipEntries": ({ limit }, f) => `Die Datei hat mehr als die erlaubten ${f.number(limit)} Teile.`,
  "too-large/unpackedMegabytes": ({ limit }, f) =>
    `Das Dokument ist entpackt größer als die erlaubten ${f.number(limit)} MB.`,
  "too-large/xmlElements": ({ limit }, f) => `Das Dokument hat mehr als die erlaubten ${f.number(limit)} XML-Elemente.`,
  "too-large/xmlDepth": ({ limit }, f) => `Das XML des Dokuments hat mehr als die erlaubten ${f.number(limit)} Ebenen.`,
  "too-large/xmlAttributes": ({ limit }, f) =>
    `Ein XML-Element hat mehr als die erlaubten ${f.number(limit)} Attribute.`,
  "too-large/xmlNamespaces": ({ limit }, f) =>
    `Das Dokument hat mehr als die erlaubten ${f.number(limit)} Namensraum-Deklarationen.`,
  "too-large/paragraphs": ({ limit }, f) => `Das Dokument hat mehr als die erlaubten ${f.number(limit)} Absätze.`,
  "too-large/cells": ({ limit }, f) => `Das Dokument hat mehr als die erlaubten ${f.number(limit)} Tabellenzellen.`,
  "too-large/formats": ({ limit }, f) =>
    `Das Dokument hat mehr als die erlaubten ${f.number(limit)} verschiedenen Textformate.`,
  "too-large/tableDepth": ({ limit }, f) =>
    `Tabellen sind tiefer verschachtelt als die erlaubten ${f.number(limit)} Ebenen.`,
  "too-large/columns": ({ limit }, f) =>
    `Eine Tabelle oder Zelle umfasst mehr als die erlaubten ${f.number(limit)} Rasterspalten.`,
  "too-large/gridSlots": ({ limit }, f) =>
    `Die Tabellen des Dokuments überschreiten die erlaubten ${f.number(limit)} Zeilen mal Spalten.`,
  "too-large/memory": ({ needed, heap }, f) =>
    `Das Dokument ist zu groß: Es kann ${f.number(needed)} MB Speicher brauchen, und dieses Programm hat ${f.number(heap)} MB. Teilen Sie das Dokument auf.`,

  "no-table": ({ table }) => `Es gibt keine Tabelle ${table}.`,
  "bad-change/unreadable": ({ table, problem }, f) => `Tabelle ${table} lässt sich nicht ändern. ${f.say(problem)}`,
  "bad-change/columns": ({ table, columns, widths }, f) =>
    `Tabelle ${table} lässt sich nicht ändern. Sie hat ${columnCount(columns, f)}, nicht ${f.number(widths)}.`,
  "bad-change/fractions": ({ table }) => `Tabelle ${table} lässt sich nicht ändern. Breiten müssen ganze Twips sein.`,
  "bad-change/width": ({ table }) =>
    `Tabelle ${table} lässt sich nicht ändern. Keine Seite fasst eine Tabelle dieser Breite.`,
  "unreadable/no-cells": "Die Tabelle hat keine Zellen.",
  "unreadable/too-wide": "Die angegebene Breite der Tabelle übersteigt jede Seite bei Weitem.",
  "unreadable/imported":
    "Eine Zelle enthält importierten Inhalt, den Word noch nicht umgewandelt hat. Öffnen und speichern Sie die Datei zuerst in Word.",
  "table-in-header": ({ count }, f) => `In Kopf- und Fußzeilen unverändert gelassen: ${tableCount(count, f)}.`,
  "table-in-note": ({ count }, f) => `In Fuß- und Endnoten unverändert gelassen: ${tableCount(count, f)}.`,
  "table-in-text-box": ({ count }, f) => `In Textfeldern unverändert gelassen: ${tableCount(count, f)}.`,
  signed: "Das Dokument ist digital signiert, und jede Änderung macht die Signatur ungültig.",
  "protected/editing":
    "Das Dokument hat Bearbeitungseinschränkungen, die bestehen bleiben. Prüfen Sie, ob Sie seine Tabellen ändern dürfen.",
  "protected/tracking":
    "Der Dokumentschutz verlangt, dass jede Änderung nachverfolgt wird; das Einpassen der Datei wird aber nicht nachverfolgt.",
  "protected/writing":
    "Das Dokument soll schreibgeschützt geöffnet werden. Prüfen Sie, ob Sie seine Tabellen ändern dürfen.",
  "imported-content": ({ count }, f) =>
    `Das Dokument enthält ${f.plural(count, { one: "importierten Inhalt, den", other: "# importierte Inhalte, die" })} Word noch nicht umgewandelt hat. Um Tabellen darin einzupassen, öffnen und speichern Sie es zuerst in Word.`,
  "no-tables": "Das Dokument hat keine Tabellen zum Einpassen.",
};

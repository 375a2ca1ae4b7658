import type { WordEntries } from "../translation";

const dropped = (what: string): string =>
  `Word hat in einer eingepassten Kopie der Tabelle ${what} verworfen, daher bleibt die alte Tabelle.`;

export const WORD: WordEntries = {
  verbatim: ({ text }) => text,
  unexpected: ({ cause }) => `Etwas ist schiefgegangen: ${cause}`,
  "start/blocked": ({ what }) =>
    `Eine Sicherheitsrichtlinie oder das Netzwerk hat Folgendes blockiert, das Fit Table zum Starten brauchen könnte: ${what}`,
  "ribbon/open-pane":
    "Öffnen Sie den Aufgabenbereich von Fit Table mit seiner Schaltfläche auf der Registerkarte „Start“.",
  "ribbon/working": "Tabelle wird eingepasst…",
  "ribbon/failed": ({ cause }, f) => `Die Tabelle konnte nicht eingepasst werden. ${f.say(cause)}`,

  "word-too-old": "Dieses Word ist zu alt für Fit Table, das Word 2019 oder neuer braucht.",
  "word-error": ({ cause }) => `Word hat einen Fehler gemeldet: ${cause}.`,
  "table-gone": "Die Tabelle ist nicht mehr im Dokument.",
  "cell-gone": "Diese Zelle ist nicht mehr im Dokument.",
  "unreadable/elsewhere": "Tabellen in Kopf- und Fußzeilen, Fußnoten und Textfeldern bleiben unverändert.",
  "styles-missing":
    "Word hat die Formatvorlagen des Dokuments nicht übergeben, daher können die vorhergesagten Höhen falsch sein.",
  "page-unknown":
    "Word hat die Seitengröße nicht mitgeteilt, daher bleibt die Tabelle in ihrer Breite, und die Seiten sind geschätzt.",
  "unavailable/tracking": "„Änderungen nachverfolgen“ ist aktiv, und Word würde jede Zelle als geändert markieren.",
  "unavailable/styles": "Word hat die Formatvorlagen nicht übergeben, daher ist die jetzige Formatierung unbekannt.",
  "unavailable/lines":
    "Manche Absatzabstände sind in Zeilen angegeben, was ein Add-In nicht wiederherstellen kann. Passen Sie dafür die gespeicherte Datei ein.",
  "unavailable/mixed":
    "Ein Absatz mischt Schriftgrade, und ein Add-In würde sie vereinheitlichen. Passen Sie dafür die gespeicherte Datei ein.",
  "unavailable/complex":
    "Linksläufige und andere komplexe Schriften haben einen Schriftgrad, den ein Add-In nicht setzen kann. Passen Sie dafür die gespeicherte Datei ein.",
  "widths-rounded":
    "Word hat die Breiten um bis zu einen Punkt gerundet, daher kann eine Zeile anders umbrechen als in der Vorschau.",
  "widths-laid-out":
    "AutoAnpassen hat die Breiten leicht verändert, daher kann eine Zeile anders umbrechen als in der Vorschau.",
  "autofit-off": "AutoAnpassen ist für diese Tabelle jetzt aus, ihre Spalten folgen also nicht mehr dem Text.",
  "nested-narrowed":
    "Eine verschachtelte Tabelle folgt ihrer jetzt schmaleren Zelle und kann daher höher sein als vorhergesagt.",
  "undo-twice":
    "Die Tabelle wurde durch eine eingepasste Kopie ersetzt. „Rückgängig“ braucht daher zwei oder mehr Schritte und zeigt zwischendurch beide Tabellen.",
  "paragraph-added": "Word hat neben der Tabelle einen leeren Absatz eingefügt. Löschen Sie ihn, wenn er stört.",
  "replaced-tracked":
    "Die alte Tabelle ist als gelöscht markiert, und ein leerer Absatz trennt die neue von ihr. Löschen Sie ihn, sobald Sie die Änderung angenommen haben.",
  "formatting-kept":
    "Die früheren Breiten sind zurück, aber Word hat die früheren Begrenzungen, Abstände und Schriftgrade nicht übernommen.",
  "page-break-added": "Vor der Tabelle steht jetzt ein Seitenumbruch. „Zurücksetzen“ entfernt ihn wieder.",
  "page-break-failed":
    "Word hat den Seitenumbruch nicht eingefügt, daher ist die Tabelle nicht auf die nächste Seite gerückt.",
  "page-break-kept":
    "Der eingefügte Seitenumbruch steht nicht mehr bei der Tabelle. Löschen Sie ihn, falls er noch da ist.",
  "risk/comments": "Die Tabelle hat Kommentare, die Word verwerfen könnte.",
  "risk/bookmarks": "Die Tabelle hat Textmarken, die Word verwerfen könnte; Querverweise darauf wären dann ungültig.",
  "risk/notes": "Die Tabelle hat Fuß- oder Endnoten, die Word verwerfen oder neu nummerieren könnte.",
  "risk/trackedChanges": "Die Tabelle hat nachverfolgte Änderungen, die Word verwerfen könnte.",
  "risk/contentControls": "Die Tabelle hat Inhaltssteuerelemente, die ihre Datenbindung verlieren könnten.",
  "risk/lists": "Die Tabelle hat Listen, die Word neu nummerieren könnte.",
  "risk/drawings": "Die Tabelle hat Bilder oder Formen, die Word neu einfügen würde und verschieben könnte.",
  "risk/styles": "Word hat die Formatvorlagen der Tabelle nicht übergeben, daher könnte sie diese verlieren.",
  "risk/tracking":
    "„Änderungen nachverfolgen“ ist aktiv, daher erscheint die ganze Tabelle als gelöscht und neu eingefügt.",
  "risk/maybe-tracking":
    "Word teilt nicht mit, ob „Änderungen nachverfolgen“ aktiv ist. Falls ja, erscheint die ganze Tabelle als gelöscht und neu eingefügt.",
  "risk/undo": "In Word im Web funktioniert „Rückgängig“ nach dem Ersetzen einer Tabelle möglicherweise nicht.",
  "risk/ragged":
    "Die Breiten werden direkt gesetzt, wenn Word es erlaubt, doch die Zeilen sind zu ungleich, um ein Ersetzen auszuschließen.",
  refused: ({ causes }, f) =>
    `${causes.map(f.say).join(" ")} Sie können die Breiten in den Tabelleneigenschaften eingeben oder die gespeicherte Datei einpassen.`,
  "refused/protected":
    "Das Dokument oder dieser Teil davon ist geschützt oder schreibgeschützt, daher erlaubt Word keine Änderung der Tabelle.",
  "refused/columns-changed": "Die Spalten der Tabelle haben sich seit dem Einpassen geändert.",
  damaged: ({ causes }, f) =>
    `${causes.map(f.say).join(" ")} Wählen Sie „Rückgängig“, bis die Tabelle wie zuvor ist; gelingt das nicht, kehren Sie zu einer früheren Version der Datei zurück.`,
  "damaged/unchecked": ({ cause }, f) =>
    `Die Tabelle könnte sich geändert haben, ließ sich aber nicht prüfen. ${f.say(cause)} Sehen Sie nach und wählen Sie „Rückgängig“, falls sie falsch ist.`,
  "not-taken": "Word hat die Änderung nicht übernommen.",
  "not-taken/partly": "Word hat die Änderung nur teilweise übernommen und nicht wieder zurückgenommen.",
  "not-taken/paragraphs": "Word zählt die Absätze der Tabelle anders.",
  restated:
    "Die Tabelle sieht aus wie zuvor, aber die zurückgesetzten Breiten und Formate sind jetzt direkt angegeben; „Rückgängig“ entfernt auch das.",
  "restated/tracked":
    "Die Tabelle sieht aus wie zuvor, aber der Versuch erscheint als nachverfolgte Formatänderung; „Rückgängig“ entfernt auch das.",
  "not-replaced": "Word hat keine eingepasste Kopie der Tabelle eingefügt.",
  "not-replaced/touching":
    "Die Tabelle grenzt an eine andere, und Word würde eine eingepasste Kopie mit dieser verbinden.",
  "not-replaced/notes":
    "Word hat die Kommentare oder Fußnoten der Tabelle nicht übergeben, daher gingen sie in einer Kopie verloren.",
  "not-replaced/drops-comments": dropped("Kommentare"),
  "not-replaced/drops-bookmarks": dropped("Textmarken"),
  "not-replaced/drops-notes": dropped("Fuß- oder Endnoten"),
  "not-replaced/drops-controls": dropped("Inhaltssteuerelemente"),
  "not-replaced/drops-pictures": dropped("Bilder"),
  "not-replaced/drops-revisions": dropped("nachverfolgte Änderungen"),
  "not-replaced/content": "Word hat den Inhalt einer eingepassten Kopie der Tabelle verändert.",
  "not-replaced/appearance":
    "Word hat die Formatierung einer eingepassten Kopie verändert, daher bleibt die alte Tabelle.",
  "not-replaced/widths": "Word hat die Breiten nicht übernommen, auch nicht in einer neuen Kopie der Tabelle.",
  "not-replaced/lists":
    "Word hat in einer eingepassten Kopie eine Liste neu nummeriert, daher bleibt die alte Tabelle.",
  "not-replaced/delete": "Word hat die alte Tabelle nicht gelöscht.",
  "not-replaced/copy-left": "Die Kopie ließ sich nicht entfernen, daher steht die Tabelle zweimal im Dokument.",
  "lost/bookmarks": "Beim Ersetzen der Tabelle hat Word eine Textmarke verloren.",
  "lost/edit": "Die Tabelle wurde während des Ersetzens bearbeitet, und diese Bearbeitung könnte verloren sein.",
  "copy-failed": ({ cause }) => `Word hat die Datei des Dokuments nicht übergeben: ${cause}`,
  "copy-failed/changed":
    "Eine Tabelle hat sich seit der Berechnung geändert, daher wurde keine Kopie erstellt. Versuchen Sie es erneut.",

  "check/not-empty": "Die Prüfung braucht ein leeres Dokument ohne Kopf- und Fußzeile. Öffnen Sie ein neues, leeres.",
  "check/tracking": "Schalten Sie „Änderungen nachverfolgen“ aus und starten Sie die Prüfung erneut.",
  "check/interrupted": "Das Dokument wurde bearbeitet, daher wurde die Prüfung beendet. Ihre Eingaben sind noch da.",
  "check/left": "Word hat die Testtabellen nicht entfernt. Schließen Sie dieses Dokument, ohne es zu speichern.",
  "check/passed": "Fit Table funktioniert in diesem Word.",
  "check/limited": "Fit Table funktioniert in diesem Word mit Einschränkungen. Keine Testtabelle wurde beschädigt.",
  "check/unsafe": "Dieses Word hat eine Testtabelle beschädigt. Passen Sie stattdessen die gespeicherte Datei ein.",
  "check/unfinished": "Einige Tests konnten in diesem Word nicht laufen. Der Bericht nennt sie.",
  "check/protected": "Dieses Dokument ist geschützt oder schreibgeschützt, daher konnte nichts getestet werden.",
  "check/fitted": ({ kinds }, f) => `Eingepasst und zurückgesetzt: ${f.list(kinds.map(f.say))}.`,
  "check/refused": ({ kinds }, f) => `Nicht eingepasst und unverändert: ${f.list(kinds.map(f.say))}.`,
  "check/unrestored": ({ kinds }, f) => `Eingepasst, aber nicht zurückgesetzt: ${f.list(kinds.map(f.say))}.`,
  "check/damaged": ({ kinds }, f) => `Beschädigt: ${f.list(kinds.map(f.say))}.`,
  "check/heights-right": ({ share }, f) => `Die vorhergesagten Höhen stimmten bis auf ${f.percent(share)} einer Seite.`,
  "check/taller": ({ share }, f) =>
    `Tabellen waren bis zu ${f.percent(share)} höher als vorhergesagt; prüfen Sie daher nach dem Einpassen die Seiten.`,
  "check/shorter": ({ share }, f) => `Tabellen waren bis zu ${f.percent(share)} kürzer als vorhergesagt.`,
  "check/heights-untested": "Word lieferte keine Seitenzahlen, um die vorhergesagten Höhen zu prüfen.",
  "check-kind/fixed": "feste Breiten",
  "check-kind/autoFit": "AutoAnpassen",
  "check-kind/percent": "Breiten in Prozent",
  "check-kind/mergedAcross": "waagerecht verbundene Zellen",
  "check-kind/mergedDown": "senkrecht verbundene Zellen",
  "check-kind/nested": "verschachtelte Tabellen",
  "check-kind/tracked": "nachverfolgte Änderungen",
  "check-kind/annotated": "verbundene Tabellen mit Kommentaren",
  "check-kind/pageGoal": "Seitenziele",
};

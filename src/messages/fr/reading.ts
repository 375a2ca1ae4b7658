import type { ReadingEntries } from "../translation";
import { columnCount, tableCount } from "./nouns";

const broken = ({ part, line, column }: { part: string; line: number; column: number }, fault: string): string =>
  `Le XML de ${part} est incorrect à la ligne ${line}, colonne ${column} : ${fault}.`;
const damaged = (fault: string): string => `Le fichier est endommagé : ${fault}.`;
const SAVE = "Ouvrez-le dans Word et enregistrez-le en .docx.";
const MAY_DIFFER = "les lignes peuvent donc se couper autrement.";
const STYLES = { regular: "normal", bold: "gras", italic: "italique", boldItalic: "gras italique" };

export const READING: ReadingEntries = {
  "widths-estimated":
    "Le fichier ne contient pas les largeurs actuelles de ce tableau, que Word déduit du contenu ; elles sont donc estimées, comme les chiffres avant ajustement.",
  "widths-mended":
    "Les largeurs de ce tableau manquaient ou se contredisaient ; les programmes l’affichaient donc différemment, et les chiffres avant ajustement sont estimés. Elles concordent désormais.",
  "list-missing": "Une liste de ce tableau n’a pas de définition ; ses numéros et retraits ne sont donc pas mesurés.",
  "equation-estimated": "La taille d’une équation est une estimation prudente.",
  "floating-estimated":
    "La place d’une forme flottante est estimée avec prudence ; il faudra peut-être la déplacer ensuite.",
  "styles-linked":
    "Ce document reprend les styles d’un modèle à son ouverture dans Word ; son espacement est donc estimé.",
  "hyphenation-ignored":
    "La coupure de mots automatique est activée mais n’est pas prévue ; Word peut utiliser moins de lignes.",
  "font-estimated": ({ family }) => `Le texte en « ${family} » est estimé d’après une police voisine ; ${MAY_DIFFER}`,
  "font-estimated/style": ({ family, style }) =>
    `Le texte ${STYLES[style]} en « ${family} » est estimé d’après un autre de ses styles ; ${MAY_DIFFER}`,
  "font-estimated/script": ({ script }, f) =>
    `La largeur des lettres de l’écriture « ${new Intl.DisplayNames(f.locale, { type: "script" }).of(script)} » est estimée ; ${MAY_DIFFER}`,
  "font-estimated/characters": ({ family, characters }, f) =>
    `La largeur de certains caractères de « ${family} », comme ${f.list(characters)}, est estimée ; ${MAY_DIFFER}`,
  "font-unreadable": ({ name }) =>
    `Le fichier « ${name} » est endommagé ou n’est pas une police ; rien n’a été mesuré avec lui.`,
  "font-unreadable/embedded": ({ family }) =>
    `La police « ${family} » incorporée au document est endommagée ou absente ; rien n’a été mesuré avec elle.`,

  "cleaned/blank-lines": ({ count }, f) =>
    f.plural(count, {
      one: "# paragraphe vide supprimé au début ou à la fin d’une cellule.",
      other: "# paragraphes vides supprimés au début ou à la fin de cellules.",
    }),
  "cleaned/row-heights": ({ count }, f) =>
    f.plural(count, {
      one: "Hauteur minimale effacée pour # ligne.",
      other: "Hauteur minimale effacée pour # lignes.",
    }),
  "cleaned/ragged": ({ count }, f) =>
    f.plural(count, { one: "# bordure décalée alignée.", other: "# bordures décalées alignées." }),

  empty: "Le fichier est vide.",
  "old-format": `Le fichier est à l’ancien format .doc. ${SAVE}`,
  "encrypted/document": "Le fichier est protégé par un mot de passe. Retirez d’abord celui-ci dans Word.",
  "encrypted/zip": "Le fichier est une archive zip protégée par un mot de passe.",
  "not-docx/pdf": "Le fichier est un PDF, et non un document .docx.",
  "not-docx/rtf": `Le fichier est au format RTF, et non .docx. ${SAVE}`,
  "not-docx/html": `Le fichier est au format HTML ou XML, et non .docx. ${SAVE}`,
  "not-docx/not-zip": "Le fichier n’est pas un document .docx : ce n’est pas une archive zip.",
  "not-docx/zip": "Le fichier est une archive zip sans document Word.",
  "not-docx/excel": "Le fichier est un classeur Excel, et non un document Word.",
  "not-docx/powerpoint": "Le fichier est une présentation PowerPoint, et non un document Word.",
  "not-docx/opendocument": `Le fichier est au format OpenDocument, et non .docx. ${SAVE}`,
  "not-docx/flat-opc": "Le XML n’est pas un paquet Flat OPC.",
  truncated: "Le fichier est tronqué : la fin de son archive zip manque.",
  "damaged/no-main-part": damaged("sa partie principale manque"),
  "damaged/directory-outside": damaged("son répertoire zip pointe hors du fichier"),
  "damaged/zip64": damaged("son répertoire Zip64 manque"),
  "damaged/directory-garbled": damaged("son répertoire zip est tronqué ou illisible"),
  "damaged/directory-order": damaged("son répertoire zip est en désordre"),
  "damaged/twice": ({ part }) => damaged(`il contient ${part} deux fois`),
  "damaged/misplaced": ({ part }) => damaged(`${part} n’est pas là où l’indique le répertoire zip`),
  "damaged/overlap": ({ part }) => damaged(`${part} chevauche une autre partie`),
  "damaged/compression": ({ part }) => damaged(`${part} utilise une compression que Word ne lit pas`),
  "damaged/size": ({ part }) => damaged(`${part} dépasse sa taille déclarée une fois décompressé`),
  "damaged/checksum": ({ part }) => damaged(`la somme de contrôle de ${part} est fausse`),
  "damaged/packing": ({ part }) => damaged(`${part} ne peut pas être décompressé`),
  "broken-xml/unclosed": (at) => broken(at, `<${at.tag}> n’est jamais fermé`),
  "broken-xml/prefix": (at) => broken(at, `le préfixe de <${at.tag}> n’est pas déclaré`),
  "broken-xml/no-root": (at) => broken(at, "aucun élément racine"),
  "broken-xml/second-root": (at) => broken(at, "un second élément racine"),
  "broken-xml/outside": (at) => broken(at, "du texte hors de l’élément racine"),
  "broken-xml/control": (at) => broken(at, "un caractère de contrôle"),
  "broken-xml/tag": (at) => broken(at, "une balise mal formée"),
  "broken-xml/end-tag": (at) => broken(at, "une balise fermante sans balise ouvrante"),
  "broken-xml/comment": (at) => broken(at, "un commentaire ou une déclaration mal formés"),
  "broken-xml/entity": (at) => broken(at, "une entité inconnue ou un « & » isolé"),
  "broken-xml/reference": (at) => broken(at, "une référence à un caractère interdit"),
  dtd: ({ part }) => `${part} contient une DTD. Word n’en écrit pas ; les DTD et les entités sont donc refusées.`,
  "encoding/invalid": ({ part, encoding }) => `Le texte de ${part} n’est pas valide en ${encoding}.`,
  "encoding/unknown": ({ part, encoding }) =>
    `${part} est encodé en ${encoding} ; un .docx doit utiliser UTF-8 ou UTF-16.`,
  "too-large/zipEntries": ({ limit }, f) => `Le fichier dépasse la limite de ${f.number(limit)} parties.`,
  "too-large/unpackedMegabytes": ({ limit }, f) =>
    `Décompressé, le document dépasse la limite de ${f.number(limit)} Mo.`,
  "too-large/xmlElements": ({ limit }, f) => `Le document dépasse la limite de ${f.number(limit)} éléments XML.`,
  "too-large/xmlDepth": ({ limit }, f) => `L’imbrication du XML dépasse la limite de ${f.number(limit)} niveaux.`,
  "too-large/xmlAttributes": ({ limit }, f) => `Un élément XML dépasse la limite de ${f.number(limit)} attributs.`,
  "too-large/xmlNamespaces": ({ limit }, f) =>
    `Le document dépasse la limite de ${f.number(limit)} déclarations d’espace de noms.`,
  "too-large/paragraphs": ({ limit }, f) => `Le document dépasse la limite de ${f.number(limit)} paragraphes.`,
  "too-large/cells": ({ limit }, f) => `Le document dépasse la limite de ${f.number(limit)} cellules.`,
  "too-large/formats": ({ limit }, f) =>
    `Le document dépasse la limite de ${f.number(limit)} mises en forme différentes.`,
  "too-large/tableDepth": ({ limit }, f) =>
    `L’imbrication des tableaux dépasse la limite de ${f.number(limit)} niveaux.`,
  "too-large/columns": ({ limit }, f) =>
    `Un tableau ou une cellule dépasse la limite de ${f.number(limit)} colonnes de grille.`,
  "too-large/gridSlots": ({ limit }, f) =>
    `Les tableaux du document dépassent la limite de ${f.number(limit)} lignes fois colonnes.`,
  "too-large/memory": ({ needed, heap }, f) =>
    `Le document est trop grand : l’ajuster peut demander ${f.number(needed)} Mo de mémoire, et ce programme en a ${f.number(heap)}. Scindez le document.`,

  "no-table": ({ table }) => `Il n’y a pas de tableau ${table}.`,
  "bad-change/unreadable": ({ table, problem }, f) => `Le tableau ${table} ne peut pas être modifié. ${f.say(problem)}`,
  "bad-change/columns": ({ table, columns, widths }, f) =>
    `Le tableau ${table} ne peut pas être modifié. Il a ${columnCount(columns, f)}, et non ${f.number(widths)}.`,
  "bad-change/fractions": ({ table }) =>
    `Le tableau ${table} ne peut pas être modifié. Les largeurs doivent être en twips entiers.`,
  "bad-change/width": ({ table }) =>
    `Le tableau ${table} ne peut pas être modifié. Aucune page ne peut contenir un tableau si large.`,
  "unreadable/no-cells": "Le tableau n’a pas de cellules.",
  "unreadable/too-wide": "La largeur déclarée du tableau dépasse de loin toute page.",
  "unreadable/imported":
    "Une cellule a du contenu importé que Word n’a pas encore converti. Ouvrez et enregistrez d’abord le fichier dans Word.",
  "table-in-header": ({ count }, f) => `Sans changement dans les en-têtes et pieds de page : ${tableCount(count, f)}.`,
  "table-in-note": ({ count }, f) => `Sans changement dans les notes : ${tableCount(count, f)}.`,
  "table-in-text-box": ({ count }, f) => `Sans changement dans les zones de texte : ${tableCount(count, f)}.`,
  signed: "Le document est signé numériquement, et toute modification invalide la signature.",
  "protected/editing":
    "Le document a des restrictions de modification, qui restent en vigueur. Vérifiez que vous pouvez modifier ses tableaux.",
  "protected/tracking":
    "La protection du document exige le suivi de chaque modification, mais l’ajustement du fichier n’est pas suivi.",
  "protected/writing":
    "Le document est censé s’ouvrir en lecture seule. Vérifiez que vous pouvez modifier ses tableaux.",
  "imported-content": ({ count }, f) =>
    `Le document a ${f.plural(count, { one: "du contenu importé que Word n’a pas encore converti", other: "# contenus importés que Word n’a pas encore convertis" })}. Pour y ajuster des tableaux, ouvrez-le et enregistrez-le d’abord dans Word.`,
  "no-tables": "Le document n’a aucun tableau à ajuster.",
};

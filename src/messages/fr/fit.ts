import type { Format } from "../format";
import type { FitEntries } from "../translation";
import { characterCount, columnCount, pageCount, tableCount } from "./nouns";

const inColumns = (columns: number[], f: Format): string =>
  `dans ${columns.length > 1 ? "les colonnes" : "la colonne"} ${f.list(columns)}`;
const taller = (share: number, f: Format): string => `Le tableau est ${f.percent(share)} plus haut qu’avant`;
const morePages = ({ before, after }: { before: number; after: number }, f: Format): string =>
  `Le tableau occupe ${pageCount(after, f)} au lieu de ${f.number(before)}`;
const RANGE = "doit dépasser zéro sans excéder 55,8 cm (22 in), la page la plus large de Word.";

export const FIT: FitEntries = {
  "result/shortest": "Aucune largeur ne le raccourcit",
  "result/best-looking": "Pas plus court sans perdre en aspect",
  "result/best-for-set": "Déjà les meilleures largeurs pour les tableaux assortis",
  "result/kept": "Largeurs conservées",
  "result/none-found": "Rien de plus court n’a été trouvé",
  "result/area-unchanged": "Déjà aux largeurs estimées",
  "result/inside": "Dans les marges, même hauteur",
  "result/same-height": "Nouvelles largeurs, même hauteur",
  "result/narrower": ({ by }, f) => `Plus étroit de ${f.length(by)}, même hauteur`,
  "result/wider": ({ by }, f) => `Plus large de ${f.length(by)}, même hauteur`,
  "result/shorter": ({ by }, f) => `${f.length(by)} de moins`,
  "result/taller": ({ by }, f) => `${f.length(by)} de plus`,
  "result/with-pages": ({ height, before, after }, f) =>
    `${f.say(height)}, ${pageCount(before, f)} → ${f.number(after)}`,

  "brought-inside": "Le tableau dépassait des marges et y est ramené. Pour le laisser aussi large, gardez sa largeur.",
  "brought-inside/edge":
    "Le tableau atteignait le bord du papier et est ramené dans les marges. Pour le laisser aussi large, gardez sa largeur.",
  "overhang-kept":
    "Le tableau dépasse des marges mais reste sur le papier ; il garde donc sa largeur. Pour le ramener, choisissez la largeur « Dans les marges ».",
  "like-others": ({ count }, f) =>
    f.plural(count, {
      one: "Un autre tableau avait les mêmes largeurs et reste tel quel. Ajustez-les ensemble pour les garder assortis.",
      other:
        "# autres tableaux avaient les mêmes largeurs et restent tels quels. Ajustez-les ensemble pour les garder assortis.",
    }),
  "not-matched": "Aucun autre tableau choisi n’a les mêmes colonnes ; celui-ci est donc ajusté seul.",
  "headings-kept/header":
    "Les titres du tableau sont dans l’en-tête de page ; les colonnes en dessous restent donc en place.",
  "headings-kept/touching":
    "Le tableau partage ses titres avec un tableau contigu ; les bordures alignées restent donc en place.",
  "labels-kept": "Le tableau ressemble à une planche d’étiquettes ; ses colonnes restent donc en place.",
  "borders-moved":
    "Pour respecter la largeur ou les limites, des colonnes ne sont plus sous leurs titres ou sur leurs étiquettes.",
  "room-narrowed": ({ columns }, f) => `Il y a désormais moins de place pour écrire ${inColumns(columns, f)}.`,
  "text-outside": ({ columns }, f) =>
    `Des taquets ou des retraits ${inColumns(columns, f)} demandent plus de largeur que permis ; du texte peut sortir de sa cellule.`,
  "text-hidden": ({ row, more }, f) =>
    more === 0
      ? `La hauteur fixe de la ligne ${row} masque une partie de son texte.`
      : `Des hauteurs fixes masquent du texte dans ${f.number(more + 1)} lignes, à commencer par la ligne ${row}.`,
  "values-wrapped": ({ columns }, f) =>
    `La largeur permise ne suffit pas à tous les nombres, dates et codes ; certains passent à la ligne ${inColumns(columns, f)}.`,
  "values-wrapped/shortest": ({ columns }, f) =>
    `Des nombres, dates ou codes passent désormais à la ligne ${inColumns(columns, f)}.`,
  "taller/set": ({ share }, f) => `${taller(share, f)}, car il partage ses largeurs avec d’autres tableaux.`,
  "more-pages/set": (pages, f) => `${morePages(pages, f)}, car il partage ses largeurs avec d’autres tableaux.`,
  "taller/area": ({ share }, f) => `${taller(share, f)}, avec les largeurs estimées.`,
  "taller/narrower": ({ share }, f) => `${taller(share, f)}, car il est plus étroit.`,
  "taller/limits": ({ share }, f) => `${taller(share, f)}, à cause des limites fixées.`,
  "more-pages/area": (pages, f) => `${morePages(pages, f)}, avec les largeurs estimées.`,
  "more-pages/narrower": (pages, f) => `${morePages(pages, f)}, car il est plus étroit.`,
  "more-pages/limits": (pages, f) => `${morePages(pages, f)}, à cause des limites fixées.`,
  "pages-kept":
    "Les largeurs donnant le tableau le plus court prendraient plus de pages ; les largeurs actuelles restent.",
  "words-split": ({ columns }, f) =>
    `Les mots les plus longs ne tiennent pas dans la largeur permise ; certains sont coupés ${inColumns(columns, f)}.`,
  "long-words": ({ columns }, f) =>
    `Certains mots ${inColumns(columns, f)} sont trop longs pour une ligne et restent coupés.`,
  "too-wide/as-set": "À la largeur fixée, le tableau dépasse des marges.",
  "too-wide/content": "Le tableau dépasse des marges, car ses mots et ses images n’y tiennent pas.",
  "too-wide/indent":
    "Le retrait négatif du tableau le place dans la marge, ce qu’aucune largeur de colonne ne peut changer.",
  "no-such-column": ({ column, columns }, f) =>
    `Le tableau a ${columnCount(columns, f)} ; la limite de la colonne ${column} n’a donc pas servi.`,
  "limits/crossed": ({ column, least, most }, f) =>
    `Les limites de la colonne ${column} demandent au moins ${f.length(least)} et au plus ${f.length(most)}.`,
  "limits/unequal": ({ column }) =>
    `Les limites de la colonne ${column} l’empêchent d’être aussi large que celles qu’elle doit égaler.`,
  "limits/cut-off": ({ row, column, needed }, f) =>
    `La ligne ${row}, colonne ${column}, demande ${f.length(needed)}, plus que le maximum ; sinon du contenu serait coupé.`,
  "limits/too-narrow": ({ needed, total }, f) =>
    `Le contenu et les limites du tableau demandent ${f.length(needed)}, mais il ne dispose que de ${f.length(total)}.`,
  "limits/too-wide": ({ allowed, total }, f) =>
    `Les limites des colonnes totalisent ${f.length(allowed)}, mais le tableau doit faire ${f.length(total)} de large.`,

  "goal/reached": ({ pages }, f) => `Tient sur ${pageCount(pages, f)}`,
  "goal/barely-reached": ({ pages }, f) => `Tient de justesse sur ${pageCount(pages, f)}`,
  "goal/missed": ({ pages, excess }, f) => `Ne tient pas sur ${pageCount(pages, f)} : ${f.length(excess)} de trop`,
  "goal/too-wide": ({ pages, overflow }, f) =>
    `Ne tient pas sur ${pageCount(pages, f)} : trop large de ${f.length(overflow)}`,
  "goal/no-step-left": ({ pages }, f) =>
    `Ne tient pas sur ${pageCount(pages, f)}, et aucune autre étape n’est autorisée`,
  "goal/document-reached": ({ pages }, f) => `Le document tient sur ${pageCount(pages, f)}`,
  "goal/document-barely-reached": ({ pages }, f) => `Le document tient de justesse sur ${pageCount(pages, f)}`,
  "goal/document-missed": ({ pages, has, last }, f) =>
    `Les tableaux seuls ne ramènent pas le document à ${pageCount(pages, f)} : il en a ${f.number(has)}, avec ${f.length(last)} sur la dernière`,
  "goal/document-too-close": ({ pages, has, last }, f) =>
    `Les tableaux seuls ne ramènent pas à coup sûr le document à ${pageCount(pages, f)} : il en a ${f.number(has)}, avec ${f.length(last)} sur la dernière`,
  "change/sides": ({ from, to }, f) => `Marges de cellule gauche et droite : ${f.points(from)} → ${f.points(to)}`,
  "change/ends": ({ from, to }, f) => `Marges de cellule haut et bas : ${f.points(from)} → ${f.points(to)}`,
  "change/paragraph": ({ from, to }, f) =>
    `Espace avant et après les paragraphes : ${f.points(from)} → ${f.points(to)}`,
  "change/line": ({ from, to }, f) => `Interligne : ${f.number(from / 240)} → ${f.number(to / 240)}`,
  "change/move-keep": "Commence à la page suivante, par « Paragraphes solidaires »",
  "change/move-break": "Commence à la page suivante, après un saut de page qui reste même si le texte précédent change",
  "change/font": ({ sizes }, f) =>
    `Taille de police : ${sizes.map(({ from, to }) => `${f.points(from)} → ${f.points(to)}`).join(" ; ")}`,
  "change/tables": ({ tables }, f) =>
    `Seulement dans ${tables.length > 1 ? "les tableaux" : "le tableau"} ${f.list(tables)}`,
  "lever/margins": "des marges de cellule réduites",
  "lever/spacing": "un espacement resserré",
  "lever/move": "le passage du tableau à la page suivante",
  "lever/font": "une police plus petite",
  "lever/font-size": ({ size }, f) => `une police de ${f.points(size)}`,
  "lever/side-margins": ({ size }, f) => `des marges de cellule latérales de ${f.points(size)}`,
  "mess/blank-lines": "les paragraphes vides",
  "mess/row-heights": "les hauteurs minimales de ligne",
  "mess/ragged": "les bordures décalées",
  "remedy/allow": ({ levers }, f) => `Autorisez ${f.list(levers.map(f.say))}.`,
  "remedy/page-width": "Laissez le tableau utiliser la largeur de la page.",
  "remedy/blank-lines": "Supprimez les paragraphes vides des cellules.",
  "remedy/row-heights": "Effacez les hauteurs minimales des lignes.",
  "remedy/ragged": "Alignez les bordures décalées.",
  "remedy/clean": ({ kinds }, f) => `Nettoyez ${f.list(kinds.map(f.say))}.`,
  "remedy/shortest": "Ajustez au plus court, quel que soit l’aspect.",
  "remedy/alone": "Ajustez ce tableau seul, pour qu’il n’ait pas à être assorti aux autres.",
  "remedy/landscape": "Passez la page en paysage.",
  "remedy/page-breaks": ({ rows }, f) =>
    `Désactivez « Saut de page avant » ${rows.length > 1 ? "aux lignes" : "à la ligne"} ${f.list(rows)}.`,
  "remedy/more-pages": ({ pages, cut }, f) =>
    `Demandez ${pageCount(pages, f)}, ou coupez environ ${f.percent(cut)} du tableau.`,
  "remedy/document-pages": ({ pages }, f) => `Demandez ${pageCount(pages, f)}, ce que les tableaux permettent.`,
  "would-fit/landscape": "Le tableau tiendrait entre les marges d’une page en paysage.",
  "would-fit/with": ({ levers }, f) => `Le tableau tiendrait entre les marges avec ${f.list(levers.map(f.say))}.`,
  "would-fit/landscape-with": ({ levers }, f) =>
    `Le tableau tiendrait entre les marges d’une page en paysage avec ${f.list(levers.map(f.say))}.`,
  "not-needed": "La limite de pages du document n’exige aucun changement de ce tableau ; ses largeurs restent.",
  "pages-kept/document": "Raccourcir ce tableau ajouterait une page au document ; les largeurs actuelles restent.",
  "more-pages/document": ({ before, after }, f) =>
    `Le document occupe ${pageCount(after, f)} au lieu de ${f.number(before)}.`,
  "pages-unsure/goal":
    "Les pages de ce document ne peuvent pas être prévues avec certitude. Vérifiez le résultat dans Word.",
  "taller/cleaned": ({ by }, f) => `Une fois nettoyé, le tableau est plus haut qu’avant de ${f.length(by)}.`,
  "no-such-table": ({ table, count }, f) =>
    `Il n’y a pas de tableau ${table.join(".")} : le document a ${tableCount(count, f)}.`,
  "no-such-table/from-one": ({ table, count }, f) =>
    `Il n’y a pas de tableau ${table.join(".")} : le document a ${tableCount(count, f)}, en comptant à partir de 1.`,
  "no-such-table/nested": ({ table }) => `Il n’y a pas de tableau imbriqué ${table.join(".")}.`,
  "option/nested": ({ table }) => `Le tableau ${table} et ceux qu’il contient ne s’ajustent qu’un par un.`,
  "option/clean": ({ kind, kinds }) =>
    `Il n’y a rien à nettoyer sous le nom « ${kind} ». Les choix sont ${kinds.join(", ")}.`,
  "cancelled/fit": "L’ajustement a été annulé.",

  "cause/blank-lines": ({ count, saves }, f) =>
    `Supprimer ${f.plural(count, { one: "un paragraphe vide dans une cellule", other: "# paragraphes vides dans les cellules" })} ferait gagner ${f.length(saves)}.`,
  "cause/row-heights": ({ count, saves }, f) =>
    `Effacer la hauteur minimale ${f.plural(count, { one: "d’une ligne", other: "de # lignes" })} ferait gagner ${f.length(saves)}.`,
  "cause/blank-text": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Une ligne vide dans une cellule est faite d’espaces ou d’un saut de ligne. La supprimer ferait gagner ${f.length(saves)}.`,
      other: `# lignes vides dans les cellules sont faites d’espaces ou de sauts de ligne. Les supprimer ferait gagner ${f.length(saves)}.`,
    }),
  "cause/exact-heights": ({ count, saves }, f) =>
    f.plural(count, {
      one: `Une ligne a une hauteur fixe. La laisser suivre son texte ferait gagner ${f.length(saves)}.`,
      other: `# lignes ont une hauteur fixe. Les laisser suivre leur texte ferait gagner ${f.length(saves)}.`,
    }),
  "cause/line-breaks": ({ count, saves }, f) =>
    `Le texte a ${f.number(count)} sauts de ligne en pleine phrase. Réunir ses lignes ferait gagner ${f.length(saves)}.`,
  "cause/ragged": ({ count, saves }, f) =>
    `Aligner ${f.plural(count, { one: "une bordure décalée", other: "# bordures décalées" })} ferait gagner ${f.length(saves)}.`,
  "cause/ragged-only": ({ count }, f) =>
    f.plural(count, {
      one: "Une bordure est décalée. L’aligner serait plus net, sans gain de hauteur.",
      other: "# bordures sont décalées. Les aligner serait plus net, sans gain de hauteur.",
    }),
  "cause/hidden": ({ cause }, f) => `${f.say(cause)} Il faut aussi supprimer les autres causes.`,
  "cut/line": ({ row, column, characters }, f) =>
    `Ligne ${row}, colonne ${column} : ôter ${characterCount(characters, f)} fait gagner une ligne de texte`,
  "cut/part-of-line": ({ row, column, characters }, f) =>
    `Ligne ${row}, colonne ${column} : ôter ${characterCount(characters, f)} fait gagner une partie de ligne`,
  "nested-table": ({ table, saves }, f) =>
    `Le tableau imbriqué ${table.join(".")} est resté tel quel. L’ajuster le raccourcirait de ${f.length(saves)}.`,

  "typed/ambiguous": ({ text, whole, decimal }) =>
    `« ${text} » peut signifier ${whole} ou ${decimal}. Écrivez l’un des deux.`,
  "typed/not-number": ({ text }) => `« ${text} » n’est pas un nombre positif ou nul, tel que 2 ou 1,5.`,
  "typed/not-length": ({ text }) =>
    `« ${text} » n’est pas une longueur. Donnez un nombre et une unité : cm, mm, in ou pt.`,
  "typed/not-width": ({ text, names }, f) =>
    `« ${text} » n’est pas une largeur. Donnez ${f.list(names, "disjunction")}, un pourcentage, ou un nombre et une unité : cm, mm, in ou pt.`,
  "typed/zero-length": ({ text }) => `« ${text} » n’est pas une longueur supérieure à zéro.`,
  "option/width": `La largeur du tableau ${RANGE}`,
  "option/percent": "La largeur du tableau en pourcentage doit dépasser 0 sans excéder 600.",
  "option/equal": "Pour égaliser des colonnes, nommez-en au moins deux.",
  "option/minimum": ({ column }) => `Le minimum de la colonne ${column} ${RANGE}`,
  "option/maximum": ({ column }) => `Le maximum de la colonne ${column} ${RANGE}`,
  "option/crossed": ({ column }) => `Le minimum de la colonne ${column} dépasse son maximum.`,
  "option/method": ({ method }) => `La méthode « ${method} » n’existe pas. Choisissez exact ou area.`,
  "option/col-tol": "col_tol doit être un nombre positif ou nul.",
  "option/budget": "Le budget doit être un nombre positif ou nul.",
  "option/pages": "Le nombre de pages doit être un entier à partir de 1.",
  "option/min-font": "La taille minimale de police doit être comprise entre 1 et 1638 points.",
  "option/lever": ({ lever, levers }) => `Le levier « ${lever} » n’existe pas. Les leviers sont ${levers.join(", ")}.`,
};

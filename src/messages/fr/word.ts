import type { WordEntries } from "../translation";

const dropped = (what: string): string =>
  `Word a perdu ${what} dans une copie ajustée du tableau ; l’ancien tableau reste donc.`;
const USE_FILE = "Pour cela, ajustez le fichier enregistré.";

export const WORD: WordEntries = {
  verbatim: ({ text }) => text,
  unexpected: ({ cause }) => `Un problème est survenu : ${cause}`,
  "start/blocked": ({ what }) =>
    `Une stratégie de sécurité ou le réseau a bloqué ceci, dont Fit Table peut avoir besoin pour démarrer : ${what}`,
  "ribbon/open-pane": "Ouvrez le volet Fit Table avec son bouton de l’onglet Accueil.",
  "ribbon/working": "Ajustement du tableau…",
  "ribbon/failed": ({ cause }, f) => `Le tableau n’a pas pu être ajusté. ${f.say(cause)}`,

  "word-too-old": "Ce Word est trop ancien pour Fit Table, qui demande Word 2019 ou une version ultérieure.",
  "word-error": ({ cause }) => `Word a signalé une erreur : ${cause}.`,
  "table-gone": "Le tableau n’est plus dans le document.",
  "cell-gone": "Cette cellule n’est plus dans le document.",
  "unreadable/elsewhere": "Les tableaux des en-têtes, pieds de page, notes et zones de texte sont laissés tels quels.",
  "styles-missing": "Word n’a pas transmis les styles du document ; les hauteurs prévues peuvent être fausses.",
  "page-unknown":
    "Word n’a pas indiqué la taille de la page ; le tableau ne s’élargit donc pas, et les pages sont estimées.",
  "unavailable/tracking": "Le suivi des modifications est activé, et Word marquerait chaque cellule comme modifiée.",
  "unavailable/styles": "Word n’a pas transmis les styles ; la mise en forme actuelle est donc inconnue.",
  "unavailable/lines": `Certains espacements de paragraphe sont en lignes, ce qu’un complément ne peut pas restaurer. ${USE_FILE}`,
  "unavailable/mixed": `Un paragraphe mêle plusieurs tailles de police, qu’un complément uniformiserait. ${USE_FILE}`,
  "unavailable/complex": `Les écritures de droite à gauche et autres écritures complexes ont une taille qu’un complément ne peut pas régler. ${USE_FILE}`,
  "widths-rounded":
    "Word a arrondi les largeurs d’un point au plus ; une ligne peut se couper autrement que dans l’aperçu.",
  "widths-laid-out":
    "L’ajustement automatique a un peu modifié les largeurs ; une ligne peut se couper autrement que dans l’aperçu.",
  "autofit-off": "L’ajustement automatique est désactivé pour ce tableau ; ses colonnes ne suivent plus leur texte.",
  "nested-narrowed": "Un tableau imbriqué suit sa cellule, désormais plus étroite ; il peut être plus haut que prévu.",
  "undo-twice":
    "Le tableau a été remplacé par une copie ajustée ; Annuler demande donc deux étapes ou plus, et montre les deux tableaux au passage.",
  "paragraph-added": "Word a ajouté un paragraphe vide à côté du tableau. Supprimez-le si vous n’en voulez pas.",
  "replaced-tracked":
    "L’ancien tableau est marqué comme supprimé, et un paragraphe vide le sépare du nouveau. Supprimez ce paragraphe une fois la modification acceptée.",
  "formatting-kept":
    "Les anciennes largeurs sont rétablies, mais Word n’a pas repris les marges, espacements et tailles de police d’avant.",
  "page-break-added": "Un saut de page précède désormais le tableau. Restaurer le retire.",
  "page-break-failed": "Word n’a pas ajouté le saut de page ; le tableau n’est donc pas passé à la page suivante.",
  "page-break-kept": "Le saut de page ajouté n’est plus à côté du tableau. S’il est encore là, supprimez-le.",
  "risk/comments": "Le tableau a des commentaires, que Word peut perdre.",
  "risk/bookmarks": "Le tableau a des signets, que Word peut perdre ; les renvois vers eux seraient rompus.",
  "risk/notes": "Le tableau a des notes de bas de page ou de fin, que Word peut perdre ou renuméroter.",
  "risk/trackedChanges": "Le tableau a des modifications suivies, que Word peut perdre.",
  "risk/contentControls": "Le tableau a des contrôles de contenu, qui peuvent perdre leurs liens aux données.",
  "risk/lists": "Le tableau a des listes, que Word peut renuméroter.",
  "risk/drawings": "Le tableau a des images ou des formes, que Word réinsérerait et pourrait déplacer.",
  "risk/styles": "Word n’a pas transmis les styles du tableau, qui peut donc les perdre.",
  "risk/tracking": "Le suivi des modifications est activé ; tout le tableau apparaîtra comme supprimé puis réinséré.",
  "risk/maybe-tracking":
    "Word n’indique pas si le suivi des modifications est activé. S’il l’est, tout le tableau apparaîtra comme supprimé puis réinséré.",
  "risk/undo": "Dans Word sur le web, Annuler peut ne pas fonctionner après le remplacement d’un tableau.",
  "risk/ragged":
    "Les largeurs sont réglées directement si Word le permet, mais les lignes sont trop inégales pour exclure un remplacement.",
  refused: ({ causes }, f) =>
    `${causes.map(f.say).join(" ")} Vous pouvez saisir les largeurs dans Propriétés du tableau, ou ajuster le fichier enregistré.`,
  "refused/protected":
    "Le document, ou cette partie, est protégé ou en lecture seule ; Word n’autorise aucune modification du tableau.",
  "refused/columns-changed": "Les colonnes du tableau ont changé depuis l’ajustement.",
  damaged: ({ causes }, f) =>
    `${causes.map(f.say).join(" ")} Utilisez Annuler jusqu’à retrouver le tableau d’origine ; sinon, revenez à une version antérieure du fichier.`,
  "damaged/unchecked": ({ cause }, f) =>
    `Le tableau a peut-être changé, mais n’a pas pu être vérifié. ${f.say(cause)} Regardez-le, et utilisez Annuler s’il est incorrect.`,
  "not-taken": "Word n’a pas accepté la modification.",
  "not-taken/partly": "Word n’a accepté qu’une partie de la modification, et a refusé de la retirer.",
  "not-taken/paragraphs": "Word compte autrement les paragraphes du tableau.",
  restated:
    "Le tableau a le même aspect, mais les largeurs et la mise en forme rétablies sont désormais directes ; Annuler retire cela aussi.",
  "restated/tracked":
    "Le tableau a le même aspect, mais le suivi montre la tentative comme un changement de mise en forme ; Annuler retire cela aussi.",
  "not-replaced": "Word a refusé d’insérer une copie ajustée du tableau.",
  "not-replaced/touching": "Le tableau en touche un autre, auquel Word joindrait sa copie ajustée.",
  "not-replaced/notes": "Word n’a pas transmis les commentaires ou les notes du tableau ; une copie les perdrait.",
  "not-replaced/drops-comments": dropped("des commentaires"),
  "not-replaced/drops-bookmarks": dropped("des signets"),
  "not-replaced/drops-notes": dropped("des notes"),
  "not-replaced/drops-controls": dropped("des contrôles de contenu"),
  "not-replaced/drops-pictures": dropped("des images"),
  "not-replaced/drops-revisions": dropped("des modifications suivies"),
  "not-replaced/content": "Word a modifié le contenu d’une copie ajustée du tableau.",
  "not-replaced/appearance": "Word a modifié la mise en forme d’une copie ajustée ; l’ancien tableau reste donc.",
  "not-replaced/widths": "Word n’a pas accepté les largeurs, même dans une nouvelle copie du tableau.",
  "not-replaced/lists": "Word a renuméroté une liste dans une copie ajustée ; l’ancien tableau reste donc.",
  "not-replaced/delete": "Word a refusé de supprimer l’ancien tableau.",
  "not-replaced/copy-left": "La copie n’a pas pu être retirée ; le tableau figure donc deux fois dans le document.",
  "lost/bookmarks": "En remplaçant le tableau, Word a perdu un signet.",
  "lost/edit": "Le tableau a été modifié pendant son remplacement, et cette modification est peut-être perdue.",
  "copy-failed": ({ cause }) => `Word n’a pas transmis le fichier du document : ${cause}`,
  "copy-failed/changed": "Un tableau a changé depuis le calcul ; aucune copie n’a été faite. Réessayez.",

  "check/not-empty":
    "La vérification demande un document vide, sans en-tête ni pied de page. Ouvrez un nouveau document vierge.",
  "check/tracking": "Désactivez le suivi des modifications, puis relancez la vérification.",
  "check/interrupted":
    "Le document a été modifié ; la vérification s’est arrêtée. Ce que vous avez ajouté est toujours là.",
  "check/left": "Word a refusé de retirer les tableaux d’essai. Fermez ce document sans l’enregistrer.",
  "check/passed": "Fit Table fonctionne dans ce Word.",
  "check/limited": "Fit Table fonctionne dans ce Word, avec des limites. Aucun tableau d’essai n’a été abîmé.",
  "check/unsafe": "Ce Word a abîmé un tableau d’essai. Ajustez plutôt le fichier enregistré.",
  "check/unfinished": "Certains tests n’ont pas pu s’exécuter dans ce Word. Le rapport les nomme.",
  "check/protected": "Ce document est protégé ou en lecture seule ; rien n’a pu être testé.",
  "check/fitted": ({ kinds }, f) => `Ajustés et restaurés : ${f.list(kinds.map(f.say))}.`,
  "check/refused": ({ kinds }, f) => `Non ajustés, et laissés tels quels : ${f.list(kinds.map(f.say))}.`,
  "check/unrestored": ({ kinds }, f) => `Ajustés, mais non restaurés : ${f.list(kinds.map(f.say))}.`,
  "check/damaged": ({ kinds }, f) => `Abîmés : ${f.list(kinds.map(f.say))}.`,
  "check/heights-right": ({ share }, f) => `Les hauteurs prévues étaient justes à ${f.percent(share)} de page près.`,
  "check/taller": ({ share }, f) =>
    `Les tableaux étaient jusqu’à ${f.percent(share)} plus hauts que prévu ; vérifiez les pages après un ajustement.`,
  "check/shorter": ({ share }, f) => `Les tableaux étaient jusqu’à ${f.percent(share)} plus courts que prévu.`,
  "check/heights-untested": "Word n’a fourni aucun numéro de page pour tester les hauteurs prévues.",
  "check-kind/fixed": "largeurs fixes",
  "check-kind/autoFit": "ajustement automatique",
  "check-kind/percent": "largeurs en pourcentage",
  "check-kind/mergedAcross": "cellules fusionnées en largeur",
  "check-kind/mergedDown": "cellules fusionnées en hauteur",
  "check-kind/nested": "tableaux imbriqués",
  "check-kind/tracked": "modifications suivies",
  "check-kind/annotated": "tableaux fusionnés avec commentaires",
  "check-kind/pageGoal": "objectifs de pages",
};

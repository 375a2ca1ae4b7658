import type { ReadingEntries } from "../translation";

const broken = ({ part, line, column }: { part: string; line: number; column: number }, fault: string): string =>
  `${part} の XML が ${line} 行 ${column} 桁で壊れています: ${fault}。`;
const damaged = (fault: string): string => `ファイルが破損しています: ${fault}。`;
const SAVE = "Word で開き、.docx として保存してください。";
const MAY_DIFFER = "改行位置が異なる場合があります。";
const STYLES = { regular: "標準", bold: "太字", italic: "斜体", boldItalic: "太字斜体" };

export const READING: ReadingEntries = {
  "widths-estimated":
    "この表の現在の幅はファイルになく、Word が内容から決めます。そのため、幅と調整前の数値は推定です。",
  "widths-mended":
    "この表の幅がファイルにないか矛盾していたため、ソフトによって表示が異なり、調整前の数値は推定です。現在は幅が一致しています。",
  "list-missing": "この表に定義のないリストがあるため、その番号とインデントは測定に含まれません。",
  "equation-estimated": "数式の大きさは、余裕を見た推定です。",
  "floating-estimated": "浮動図形の領域は余裕を見た推定で、後で移動が必要になる場合があります。",
  "styles-linked": "この文書は Word で開くときにテンプレートからスタイルを取り込むため、間隔は推定です。",
  "hyphenation-ignored":
    "自動ハイフネーションがオンですが予測には含まれないため、Word では行数が少なくなる場合があります。",
  "font-estimated": ({ family }) => `フォント「${family}」の文字は似たフォントから推定しているため、${MAY_DIFFER}`,
  "font-estimated/style": ({ family, style }) =>
    `フォント「${family}」の${STYLES[style]}は別のスタイルから推定しているため、${MAY_DIFFER}`,
  "font-estimated/script": ({ script }, f) =>
    `${new Intl.DisplayNames(f.locale, { type: "script" }).of(script)}の幅は推定のため、${MAY_DIFFER}`,
  "font-estimated/characters": ({ family, characters }, f) =>
    `「${family}」の ${f.list(characters)} などの文字の幅は推定のため、${MAY_DIFFER}`,
  "font-unreadable": ({ name }) => `ファイル「${name}」は破損しているかフォントではないため、測定に使いませんでした。`,
  "font-unreadable/embedded": ({ family }) =>
    `文書に埋め込まれたフォント「${family}」は破損しているか見つからないため、測定に使いませんでした。`,

  "cleaned/blank-lines": ({ count }, f) => `セルの先頭と末尾から空の段落を ${f.number(count)} 個削除しました。`,
  "cleaned/row-heights": ({ count }, f) => `${f.number(count)} 行の高さの最小値を解除しました。`,
  "cleaned/ragged": ({ count }, f) => `ずれた罫線を ${f.number(count)} 本そろえました。`,

  empty: "ファイルが空です。",
  "old-format": `ファイルは古い .doc 形式です。${SAVE}`,
  "encrypted/document": "ファイルはパスワードで保護されています。先に Word でパスワードを解除してください。",
  "encrypted/zip": "ファイルはパスワードで保護された zip です。",
  "not-docx/pdf": "ファイルは PDF で、.docx 文書ではありません。",
  "not-docx/rtf": `ファイルは RTF で、.docx ではありません。${SAVE}`,
  "not-docx/html": `ファイルは HTML か XML で、.docx ではありません。${SAVE}`,
  "not-docx/not-zip": "ファイルは zip 形式ではないため、.docx 文書ではありません。",
  "not-docx/zip": "ファイルは Word 文書を含まない zip です。",
  "not-docx/excel": "ファイルは Excel ブックで、Word 文書ではありません。",
  "not-docx/powerpoint": "ファイルは PowerPoint プレゼンテーションで、Word 文書ではありません。",
  "not-docx/opendocument": `ファイルは OpenDocument 形式で、.docx ではありません。${SAVE}`,
  "not-docx/flat-opc": "この XML は Flat OPC パッケージではありません。",
  truncated: "ファイルが途中で切れています: zip の末尾がありません。",
  "damaged/no-main-part": damaged("本文のパーツがありません"),
  "damaged/directory-outside": damaged("zip のディレクトリがファイルの外を指しています"),
  "damaged/zip64": damaged("Zip64 のディレクトリがありません"),
  "damaged/directory-garbled": damaged("zip のディレクトリが途切れているか乱れています"),
  "damaged/directory-order": damaged("zip のディレクトリの順序が正しくありません"),
  "damaged/twice": ({ part }) => damaged(`${part} が 2 つあります`),
  "damaged/misplaced": ({ part }) => damaged(`${part} が zip のディレクトリの示す位置にありません`),
  "damaged/overlap": ({ part }) => damaged(`${part} がほかのパーツと重なっています`),
  "damaged/compression": ({ part }) => damaged(`${part} は Word が読めない方式で圧縮されています`),
  "damaged/size": ({ part }) => damaged(`${part} を展開すると記載のサイズを超えます`),
  "damaged/checksum": ({ part }) => damaged(`${part} のチェックサムが一致しません`),
  "damaged/packing": ({ part }) => damaged(`${part} を展開できません`),
  "broken-xml/unclosed": (at) => broken(at, `<${at.tag}> が閉じられていません`),
  "broken-xml/prefix": (at) => broken(at, `<${at.tag}> の接頭辞が宣言されていません`),
  "broken-xml/no-root": (at) => broken(at, "ルート要素がありません"),
  "broken-xml/second-root": (at) => broken(at, "ルート要素が 2 つあります"),
  "broken-xml/outside": (at) => broken(at, "ルート要素の外に文字列があります"),
  "broken-xml/control": (at) => broken(at, "制御文字があります"),
  "broken-xml/tag": (at) => broken(at, "タグの形式が正しくありません"),
  "broken-xml/end-tag": (at) => broken(at, "開始タグのない終了タグがあります"),
  "broken-xml/comment": (at) => broken(at, "コメントか宣言の形式が正しくありません"),
  "broken-xml/entity": (at) => broken(at, "不明な実体参照か、単独の「&」があります"),
  "broken-xml/reference": (at) => broken(at, "禁止された文字への参照があります"),
  dtd: ({ part }) => `${part} に DTD があります。Word は DTD を書き出さないため、DTD と実体は受け付けません。`,
  "encoding/invalid": ({ part, encoding }) => `${part} の文字列は正しい ${encoding} ではありません。`,
  "encoding/unknown": ({ part, encoding }) =>
    `${part} の文字コードは ${encoding} です。.docx には UTF-8 か UTF-16 が必要です。`,
  "too-large/zipEntries": ({ limit }, f) => `ファイルのパーツ数が上限の ${f.number(limit)} を超えています。`,
  "too-large/unpackedMegabytes": ({ limit }, f) =>
    `文書の展開後のサイズが上限の ${f.number(limit)} MB を超えています。`,
  "too-large/xmlElements": ({ limit }, f) => `文書の XML 要素数が上限の ${f.number(limit)} を超えています。`,
  "too-large/xmlDepth": ({ limit }, f) => `文書の XML の階層が上限の ${f.number(limit)} を超えています。`,
  "too-large/xmlAttributes": ({ limit }, f) => `XML 要素の属性数が上限の ${f.number(limit)} を超えています。`,
  "too-large/xmlNamespaces": ({ limit }, f) => `文書の名前空間宣言の数が上限の ${f.number(limit)} を超えています。`,
  "too-large/paragraphs": ({ limit }, f) => `文書の段落数が上限の ${f.number(limit)} を超えています。`,
  "too-large/cells": ({ limit }, f) => `文書のセル数が上限の ${f.number(limit)} を超えています。`,
  "too-large/formats": ({ limit }, f) => `文書の書式の種類が上限の ${f.number(limit)} を超えています。`,
  "too-large/tableDepth": ({ limit }, f) => `表の入れ子が上限の ${f.number(limit)} 階層を超えています。`,
  "too-large/columns": ({ limit }, f) => `表またはセルの列数が上限の ${f.number(limit)} を超えています。`,
  "too-large/gridSlots": ({ limit }, f) => `文書の表の行数と列数の積が上限の ${f.number(limit)} を超えています。`,
  "too-large/memory": ({ needed, heap }, f) =>
    `文書が大きすぎます。調整には ${f.number(needed)} MB のメモリが必要になる場合がありますが、使えるのは ${f.number(heap)} MB です。文書を分割してください。`,

  "no-table": ({ table }) => `表 ${table} はありません。`,
  "bad-change/unreadable": ({ table, problem }, f) => `表 ${table} は変更できません。${f.say(problem)}`,
  "bad-change/columns": ({ table, columns, widths }, f) =>
    `表 ${table} は変更できません。列数は ${f.number(widths)} ではなく ${f.number(columns)} です。`,
  "bad-change/fractions": ({ table }) => `表 ${table} は変更できません。幅は twip 単位の整数にする必要があります。`,
  "bad-change/width": ({ table }) => `表 ${table} は変更できません。その幅の表が入るページはありません。`,
  "unreadable/no-cells": "表にセルがありません。",
  "unreadable/too-wide": "表に指定された幅が、どのページよりもはるかに大きくなっています。",
  "unreadable/imported":
    "Word がまだ変換していない取り込みコンテンツがセルにあります。先に Word で開いて保存してください。",
  "table-in-header": ({ count }, f) => `ヘッダーとフッターの表 ${f.number(count)} 個は変更しません。`,
  "table-in-note": ({ count }, f) => `脚注と文末脚注の表 ${f.number(count)} 個は変更しません。`,
  "table-in-text-box": ({ count }, f) => `テキスト ボックスの表 ${f.number(count)} 個は変更しません。`,
  signed: "文書はデジタル署名されており、変更すると署名が無効になります。",
  "protected/editing": "文書には編集の制限があり、制限はそのまま残ります。表を変更してよいか確認してください。",
  "protected/tracking": "文書の保護はすべての変更の記録を求めていますが、ファイルの調整は記録されません。",
  "protected/writing": "この文書は読み取り専用で開くよう設定されています。表を変更してよいか確認してください。",
  "imported-content": ({ count }, f) =>
    `Word がまだ変換していない取り込みコンテンツが ${f.number(count)} 個あります。その中の表を調整するには、先に Word で開いて保存してください。`,
  "no-tables": "この文書に調整する表はありません。",
};

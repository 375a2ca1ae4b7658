import type { Format } from "../format";
import type { FitEntries } from "../translation";

const taller = (share: number, f: Format): string => `表は以前より ${f.percent(share)} 高くなります。`;
const morePages = ({ before, after }: { before: number; after: number }, f: Format): string =>
  `表は ${f.number(before)} ページから ${f.number(after)} ページになります。`;
const RANGE = "は、0 より大きく、Word の最大ページ幅である 55.8 cm (22 in) 以下にしてください。";

export const FIT: FitEntries = {
  "result/shortest": "幅ではこれ以上短くなりません",
  "result/best-looking": "見た目を保ったままでは短くなりません",
  "result/best-for-set": "同じ幅の表全体で最適な幅です",
  "result/kept": "幅はそのままです",
  "result/none-found": "より短い配置は見つかりません",
  "result/area-unchanged": "すでに概算どおりの幅です",
  "result/inside": "余白内に収まり、高さは同じ",
  "result/same-height": "幅が変わり、高さは同じ",
  "result/narrower": ({ by }, f) => `幅が ${f.length(by)} 減り、高さは同じ`,
  "result/wider": ({ by }, f) => `幅が ${f.length(by)} 増え、高さは同じ`,
  "result/shorter": ({ by }, f) => `${f.length(by)} 短縮`,
  "result/taller": ({ by }, f) => `${f.length(by)} 増加`,
  "result/with-pages": ({ height, before, after }, f) =>
    `${f.say(height)}、${f.number(before)} → ${f.number(after)} ページ`,

  "brought-inside":
    "表が余白にはみ出していたため、内側に収めます。元の幅のままにするには、幅を保つよう指定してください。",
  "brought-inside/edge":
    "表が用紙の端に達していたため、余白の内側に収めます。元の幅のままにするには、幅を保つよう指定してください。",
  "overhang-kept":
    "表は余白にはみ出していますが用紙には収まっているため、幅を保ちます。内側に収めるには、幅を「余白内」にしてください。",
  "like-others": ({ count }, f) =>
    `同じ幅だったほかの ${f.number(count)} 個の表はそのままです。幅をそろえるには、まとめて調整してください。`,
  "not-matched": "選んだ表の中に同じ列構成のものがないため、この表は単独で調整します。",
  "headings-kept/header": "表の見出しがヘッダーにあるため、その下の列は動かしません。",
  "headings-kept/touching": "隣接する表と見出しを共有しているため、そろっている罫線は動かしません。",
  "labels-kept": "ラベル シートのようなので、列は動かしません。",
  "borders-moved": "幅や制限を満たすため、列が見出しの下やラベルの位置からずれました。",
  "room-narrowed": ({ columns }, f) => `列 ${f.list(columns)} の記入欄が狭くなります。`,
  "text-outside": ({ columns }, f) =>
    `列 ${f.list(columns)} のタブ位置やインデントに必要な幅が足りず、文字がセルからはみ出すことがあります。`,
  "text-hidden": ({ row, more }, f) =>
    more === 0
      ? `行 ${row} は高さが固定値のため、文字の一部が隠れています。`
      : `高さが固定値のため、行 ${row} をはじめ ${f.number(more + 1)} 行で文字の一部が隠れています。`,
  "values-wrapped": ({ columns }, f) =>
    `この幅では数値、日付、コードのすべてを 1 行に収められず、列 ${f.list(columns)} で一部が折り返されます。`,
  "values-wrapped/shortest": ({ columns }, f) => `列 ${f.list(columns)} で、一部の数値、日付、コードが折り返されます。`,
  "taller/set": ({ share }, f) => `ほかの表と幅をそろえるため、${taller(share, f)}`,
  "more-pages/set": (pages, f) => `ほかの表と幅をそろえるため、${morePages(pages, f)}`,
  "taller/area": ({ share }, f) => `概算の幅では、${taller(share, f)}`,
  "taller/narrower": ({ share }, f) => `幅が狭くなるため、${taller(share, f)}`,
  "taller/limits": ({ share }, f) => `設定された制限のため、${taller(share, f)}`,
  "more-pages/area": (pages, f) => `概算の幅では、${morePages(pages, f)}`,
  "more-pages/narrower": (pages, f) => `幅が狭くなるため、${morePages(pages, f)}`,
  "more-pages/limits": (pages, f) => `設定された制限のため、${morePages(pages, f)}`,
  "pages-kept": "最短になる幅ではページ数が増えるため、現在の幅を保ちます。",
  "words-split": ({ columns }, f) => `長い単語がこの幅に収まらず、列 ${f.list(columns)} で一部が分割されます。`,
  "long-words": ({ columns }, f) => `列 ${f.list(columns)} の一部の単語は 1 行に収まらず、分割されたままです。`,
  "too-wide/as-set": "設定された幅では、表が余白にはみ出します。",
  "too-wide/content": "単語や画像が収まらないため、表が余白にはみ出します。",
  "too-wide/indent": "負のインデントにより表が余白に出ています。列の幅では直せません。",
  "no-such-column": ({ column, columns }, f) =>
    `この表は ${f.number(columns)} 列なので、列 ${column} の制限は使われませんでした。`,
  "limits/crossed": ({ column, least, most }, f) =>
    `列 ${column} の制限が、${f.length(least)} 以上かつ ${f.length(most)} 以下になっています。`,
  "limits/unequal": ({ column }) => `制限のため、列 ${column} を指定された列と同じ幅にできません。`,
  "limits/cut-off": ({ row, column, needed }, f) =>
    `行 ${row}、列 ${column} には最大値を超える ${f.length(needed)} が必要です。足りないと内容が切れます。`,
  "limits/too-narrow": ({ needed, total }, f) =>
    `表の内容と制限には ${f.length(needed)} 必要ですが、使える幅は ${f.length(total)} です。`,
  "limits/too-wide": ({ allowed, total }, f) =>
    `列の制限の合計は ${f.length(allowed)} ですが、表の幅は ${f.length(total)} と指定されています。`,

  "goal/reached": ({ pages }, f) => `${f.number(pages)} ページに収まります`,
  "goal/barely-reached": ({ pages }, f) => `${f.number(pages)} ページにぎりぎり収まります`,
  "goal/missed": ({ pages, excess }, f) => `${f.number(pages)} ページに収まりません: ${f.length(excess)} 超過`,
  "goal/too-wide": ({ pages, overflow }, f) =>
    `${f.number(pages)} ページに収まりません: 幅が ${f.length(overflow)} 超過`,
  "goal/no-step-left": ({ pages }, f) => `${f.number(pages)} ページに収まらず、許可された変更はもうありません`,
  "goal/document-reached": ({ pages }, f) => `文書は ${f.number(pages)} ページに収まります`,
  "goal/document-barely-reached": ({ pages }, f) => `文書は ${f.number(pages)} ページにぎりぎり収まります`,
  "goal/document-missed": ({ pages, has, last }, f) =>
    `表だけでは文書を ${f.number(pages)} ページにできません: ${f.number(has)} ページで、最終ページに ${f.length(last)} 残ります`,
  "goal/document-too-close": ({ pages, has, last }, f) =>
    `表だけでは文書を確実に ${f.number(pages)} ページにできません: ${f.number(has)} ページで、最終ページに ${f.length(last)} 残ります`,
  "change/sides": ({ from, to }, f) => `セルの左右の余白: ${f.points(from)} → ${f.points(to)}`,
  "change/ends": ({ from, to }, f) => `セルの上下の余白: ${f.points(from)} → ${f.points(to)}`,
  "change/paragraph": ({ from, to }, f) => `段落前後の間隔: ${f.points(from)} → ${f.points(to)}`,
  "change/line": ({ from, to }, f) => `行間: ${f.number(from / 240)} → ${f.number(to / 240)}`,
  "change/move-keep": "「次の段落と分離しない」により、次のページから始まります",
  "change/move-break": "改ページにより、次のページから始まります。前の文章が変わっても改ページは残ります",
  "change/font": ({ sizes }, f) =>
    `フォント サイズ: ${sizes.map(({ from, to }) => `${f.points(from)} → ${f.points(to)}`).join("、")}`,
  "change/tables": ({ tables }, f) => `表 ${f.list(tables)} のみ`,
  "lever/margins": "セルの余白の縮小",
  "lever/spacing": "間隔の縮小",
  "lever/move": "次のページへの表の移動",
  "lever/font": "フォントの縮小",
  "lever/font-size": ({ size }, f) => `フォント サイズ ${f.points(size)}`,
  "lever/side-margins": ({ size }, f) => `セルの左右の余白 ${f.points(size)}`,
  "mess/blank-lines": "空の段落",
  "mess/row-heights": "行の高さの最小値",
  "mess/ragged": "ずれた罫線",
  "remedy/allow": ({ levers }, f) => `${f.list(levers.map(f.say))}を許可する。`,
  "remedy/page-width": "表をページの幅まで広げられるようにする。",
  "remedy/blank-lines": "セル内の空の段落を削除する。",
  "remedy/row-heights": "行の高さの最小値を解除する。",
  "remedy/ragged": "ずれた罫線をそろえる。",
  "remedy/clean": ({ kinds }, f) => `${f.list(kinds.map(f.say))}を整理する。`,
  "remedy/shortest": "見た目を問わず、最短になる幅にする。",
  "remedy/alone": "ほかの表とそろえず、この表を単独で調整する。",
  "remedy/landscape": "ページを横向きにする。",
  "remedy/page-breaks": ({ rows }, f) => `行 ${f.list(rows)} の「段落前で改ページする」をオフにする。`,
  "remedy/more-pages": ({ pages, cut }, f) => `${f.number(pages)} ページを指定するか、表を約 ${f.percent(cut)} 削る。`,
  "remedy/document-pages": ({ pages }, f) => `表の調整で達成できる ${f.number(pages)} ページを指定する。`,
  "would-fit/landscape": "横向きのページなら、表は余白内に収まります。",
  "would-fit/with": ({ levers }, f) => `${f.list(levers.map(f.say))} なら、表は余白内に収まります。`,
  "would-fit/landscape-with": ({ levers }, f) =>
    `横向きのページで ${f.list(levers.map(f.say))} なら、表は余白内に収まります。`,
  "not-needed": "文書のページ数の上限にこの表の変更は不要なため、幅を保ちます。",
  "pages-kept/document": "この表を短くすると文書のページが増えるため、現在の幅を保ちます。",
  "more-pages/document": ({ before, after }, f) =>
    `文書は ${f.number(before)} ページから ${f.number(after)} ページになります。`,
  "pages-unsure/goal": "この文書のページは確実には予測できません。結果を Word で確認してください。",
  "taller/cleaned": ({ by }, f) => `整理すると、表は以前より ${f.length(by)} 高くなります。`,
  "no-such-table": ({ table, count }, f) =>
    `表 ${table.join(".")} はありません。文書の表は ${f.number(count)} 個です。`,
  "no-such-table/from-one": ({ table, count }, f) =>
    `表 ${table.join(".")} はありません。文書の表は ${f.number(count)} 個で、1 から数えます。`,
  "no-such-table/nested": ({ table }) => `入れ子の表 ${table.join(".")} はありません。`,
  "option/nested": ({ table }) => `表 ${table} とその中の表は、1 つずつしか調整できません。`,
  "option/clean": ({ kind, kinds }) => `「${kind}」という整理の種類はありません。種類は ${kinds.join("、")} です。`,
  "cancelled/fit": "調整はキャンセルされました。",

  "cause/blank-lines": ({ count, saves }, f) =>
    `セル内の空の段落 ${f.number(count)} 個を削除すると ${f.length(saves)} 短くなります。`,
  "cause/row-heights": ({ count, saves }, f) =>
    `${f.number(count)} 行の高さの最小値を解除すると ${f.length(saves)} 短くなります。`,
  "cause/blank-text": ({ count, saves }, f) =>
    `セル内に、スペースや改行だけの空行が ${f.number(count)} 行あります。削除すると ${f.length(saves)} 短くなります。`,
  "cause/exact-heights": ({ count, saves }, f) =>
    `${f.number(count)} 行の高さが固定値です。文章に合わせると ${f.length(saves)} 短くなります。`,
  "cause/line-breaks": ({ count, saves }, f) =>
    `文の途中に改行が ${f.number(count)} 個あります。行をつなげると ${f.length(saves)} 短くなります。`,
  "cause/ragged": ({ count, saves }, f) =>
    `ずれた罫線 ${f.number(count)} 本をそろえると ${f.length(saves)} 短くなります。`,
  "cause/ragged-only": ({ count }, f) =>
    `罫線が ${f.number(count)} 本ずれています。そろえると見た目は良くなりますが、高さは変わりません。`,
  "cause/hidden": ({ cause }, f) => `${f.say(cause)}ほかの原因も取り除く必要があります。`,
  "cut/line": ({ row, column, characters }, f) =>
    `行 ${row}、列 ${column}: ${f.number(characters)} 文字減らすと 1 行減ります`,
  "cut/part-of-line": ({ row, column, characters }, f) =>
    `行 ${row}、列 ${column}: ${f.number(characters)} 文字減らすと少し短くなります`,
  "nested-table": ({ table, saves }, f) =>
    `入れ子の表 ${table.join(".")} はそのままです。調整すると ${f.length(saves)} 短くなります。`,

  "typed/ambiguous": ({ text, whole, decimal }) =>
    `「${text}」は ${whole} とも ${decimal} とも読めます。どちらかを入力してください。`,
  "typed/not-number": ({ text }) => `「${text}」は、2 や 1.5 のような 0 以上の数ではありません。`,
  "typed/not-length": ({ text }) => `「${text}」は長さではありません。数値と単位 (cm、mm、in、pt) を入力してください。`,
  "typed/not-width": ({ text, names }, f) =>
    `「${text}」は幅ではありません。${f.list(names, "disjunction")}、パーセント、または数値と単位 (cm、mm、in、pt) を入力してください。`,
  "typed/zero-length": ({ text }) => `「${text}」は 0 より大きい長さではありません。`,
  "option/width": `表の幅${RANGE}`,
  "option/percent": "表の幅のパーセントは、0 より大きく 600 以下にしてください。",
  "option/equal": "幅をそろえるには、2 つ以上の列を指定してください。",
  "option/minimum": ({ column }) => `列 ${column} の最小値${RANGE}`,
  "option/maximum": ({ column }) => `列 ${column} の最大値${RANGE}`,
  "option/crossed": ({ column }) => `列 ${column} の最小値が最大値を超えています。`,
  "option/method": ({ method }) => `「${method}」という方法はありません。exact か area を選んでください。`,
  "option/col-tol": "col_tol は 0 以上の数にしてください。",
  "option/budget": "計算量の上限は 0 以上の数にしてください。",
  "option/pages": "ページ数は 1 以上の整数にしてください。",
  "option/min-font": "最小フォント サイズは 1 から 1638 ポイントにしてください。",
  "option/lever": ({ lever, levers }) => `「${lever}」という手段はありません。手段は ${levers.join("、")} です。`,
};

// Numbers as list labels and note marks spell them (§17.18.59).
import { lookUp } from "../values";

const LATIN = "abcdefghijklmnopqrstuvwxyz";
const RUSSIAN = "абвгдежзиклмнопрстуфхцчшщыэюя";
const KANJI_DIGITS = "〇一二三四五六七八九";
const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

/** a, b, … z, aa, bb, … */
const repeating = (letters: string) => (n: number) =>
  letters[(n - 1) % letters.length].repeat(Math.ceil(n / letters.length));
const cycling = (letters: string) => (n: number) => letters[(n - 1) % letters.length];
const digits = (glyphs: string) => (n: number) => String(n).replace(/\d/g, (digit) => glyphs[Number(digit)]);
const enclosed = (first: string) => (n: number) =>
  n <= 20 ? String.fromCharCode(first.charCodeAt(0) + n - 1) : String(n);

function roman(n: number): string {
  let text = "";
  for (const [letters, value] of ROMAN) for (; n >= value; n -= value) text += letters;
  return text;
}

function counting(n: number): string {
  if (n > 99) return digits(KANJI_DIGITS)(n);
  const [tens, units] = [Math.floor(n / 10), n % 10];
  return (tens > 1 ? KANJI_DIGITS[tens] : "") + (tens ? "十" : "") + (units ? KANJI_DIGITS[units] : "");
}

const FORMATS: Record<string, (n: number) => string> = {
  decimalZero: (n) => String(n).padStart(2, "0"),
  lowerLetter: repeating(LATIN),
  upperLetter: repeating(LATIN.toUpperCase()),
  lowerRoman: roman,
  upperRoman: (n) => roman(n).toUpperCase(),
  ordinal: (n) => n + ((Math.floor(n / 10) % 10 !== 1 && ["", "st", "nd", "rd"][n % 10]) || "th"),
  chicago: repeating("*†‡§"),
  numberInDash: (n) => `- ${n} -`,
  russianLower: repeating(RUSSIAN),
  russianUpper: repeating(RUSSIAN.toUpperCase()),
  hebrew2: cycling("אבגדהוזחטיכלמנסעפצקרשת"),
  arabicAlpha: cycling("أبتثجحخدذرزسشصضطظعغفقكلمنهوي"),
  decimalFullWidth: digits("０１２３４５６７８９"),
  decimalFullWidth2: digits("０１２３４５６７８９"),
  decimalEnclosedCircle: enclosed("①"),
  decimalEnclosedCircleChinese: enclosed("①"),
  decimalEnclosedParen: enclosed("⑴"),
  decimalEnclosedFullstop: enclosed("⒈"),
  aiueo: cycling("ｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜｦﾝ"),
  aiueoFullWidth: cycling(
    "アイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワヲン",
  ),
  irohaFullWidth: cycling(
    "イロハニホヘトチリヌルヲワカヨタレソツネナラムウヰノオクヤマケフコエテアサキユメミシヱヒモセスン",
  ),
  ganada: cycling("가나다라마바사아자차카타파하"),
  ideographTraditional: cycling("甲乙丙丁戊己庚辛壬癸"),
  ideographDigital: digits(KANJI_DIGITS),
  japaneseCounting: counting,
  chineseCounting: counting,
  chineseCountingThousand: counting,
  taiwaneseCounting: counting,
  taiwaneseCountingThousand: counting,
};

/** Other formats, and numbers that a format can't spell, come out in digits. */
export function formatNumber(n: number, format: string | undefined): string {
  if (format === "none") return "";
  const spell = n >= 1 && n < 4000 ? lookUp(FORMATS, format) : undefined;
  return spell ? spell(n) : String(n);
}

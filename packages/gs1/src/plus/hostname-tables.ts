// The short codes for common parts of a host name, from section 14.5.16 of the Tag Data Standard 2.3.

/** A part of a host name, and the 7 or 14 bits that stand for it. */
export interface Abbreviation {
  readonly text: string;
  readonly code: number;
  readonly bits: 7 | 14;
}

/** Their codes count from 0. */
const COUNTRY_DOMAINS = `ac ad ae af ag ai al am ao aq ar as at au aw ax az ba bb bd be bf bg bh bi bj bm bn bo bq br bs bt bw by
  bz ca cc cd cf cg ch ci ck cl cm cn co cr cu cv cw cx cy cz de dj dk dm do dz ec ee eg eh er es et eu fi
  fj fk fm fo fr ga gd ge gf gg gh gi gl gm gn gp gq gr gs gt gu gw gy hk hm hn hr ht hu id ie il im in io
  iq ir is it je jm jo jp ke kg kh ki km kn kp kr kw ky kz la lb lc li lk lr ls lt lu lv ly ma mc md me mg
  mh mk ml mm mn mo mp mq mr ms mt mu mv mw mx my mz na nc ne nf ng ni nl no np nr nu nz om pa pe pf pg ph
  pk pl pm pn pr ps pt pw py qa re ro rs ru rw sa sb sc sd se sg sh si sk sl sm sn sr ss st su sv sx sy sz
  tc td tf tg th tj tk tl tm tn to tr tt tv tw tz ua ug us uy uz va vc ve vg vi vn vu wf ws ye yt za zm zw`;

/** Their codes count from 256. */
const SECOND_LEVEL_DOMAINS = `com.au net.au org.au co.at com.bd co.bd com.br net.br co.nz com.ng com.pk co.in com.in co.il co.jp co.za
  co.kr com.es com.lk co.th co.tt com.tt com.tr biz.tr com.ua co.uk co.zm com.zm com.cn org.cn net.cn
  gov.cn`;

const SEVEN_BIT_CODES: readonly (readonly [string, number])[] = [
  ['qr.', 0x1e],
  ['www.', 0x1f],
  ['id.', 0x20],
  ['www.', 0x23],
  ['.com', 0x5b],
  ['.org', 0x5c],
  ['.net', 0x5d],
  ['.int', 0x5e],
  ['.edu', 0x60],
  ['.gov', 0x7b],
  ['.mil', 0x7c],
  ['.biz', 0x7d],
  ['.eco', 0x7e],
  ['.med', 0x7f],
];

/**
 * GS1's public draft of the tables and reports of the ratified text disagree on these. They are read, but are written
 * letter by letter, which every decoder understands.
 */
export const DISPUTED = /^(qr\.|www\.|\.co\.za|\.\w+\.cn)$/;

function fourteenBitCodes(domains: string, firstCode: number): Abbreviation[] {
  return domains
    .split(/\s+/)
    .map((domain, index) => ({ text: `.${domain}`, code: firstCode + index, bits: 14 }));
}

let all: readonly Abbreviation[] | undefined;

export function abbreviations(): readonly Abbreviation[] {
  all ??= [
    ...SEVEN_BIT_CODES.map(([text, code]): Abbreviation => ({ text, code, bits: 7 })),
    ...fourteenBitCodes(SECOND_LEVEL_DOMAINS, 256),
    ...fourteenBitCodes(COUNTRY_DOMAINS, 0),
  ];
  return all;
}

// The commands of the Texinfo language, up to version 7.2.

export const HEADING_LEVELS: Record<string, number> = {
  top: 0,
  chapter: 1,
  unnumbered: 1,
  appendix: 1,
  section: 2,
  unnumberedsec: 2,
  appendixsec: 2,
  appendixsection: 2,
  subsection: 3,
  unnumberedsubsec: 3,
  appendixsubsec: 3,
  subsubsection: 4,
  unnumberedsubsubsec: 4,
  appendixsubsubsec: 4,
};

export const TABLES = ['table', 'ftable', 'vtable'];
export const WITH_ITEMS = [...TABLES, 'multitable', 'itemize', 'enumerate'];

export const DEFINITIONS = [
  ...['fn', 'un', 'mac', 'spec', 'vr', 'var', 'opt', 'tp', 'cv', 'ivar', 'op', 'method'].map((name) => `def${name}`),
  ...['fn', 'fun', 'vr', 'var', 'cv', 'ivar', 'op', 'method'].map((name) => `deftype${name}`),
];

/** The blocks that hold Texinfo. */
export const ENVIRONMENTS = [
  ...WITH_ITEMS,
  ...DEFINITIONS,
  ...['example', 'lisp', 'display', 'format', 'quotation', 'indentedblock'].flatMap((name) => [name, `small${name}`]),
  ...['menu', 'detailmenu', 'direntry', 'group', 'cartouche', 'flushleft', 'flushright', 'raggedright', 'float'],
  ...['copying', 'titlepage', 'documentdescription', 'displaymath', 'defblock', 'nodedescriptionblock'],
];

export const MACRO_BLOCKS = ['macro', 'rmacro', 'linemacro'];

const FORMATS = ['docbook', 'html', 'info', 'latex', 'plaintext', 'tex', 'xml'];

/** The blocks whose content is not Texinfo of this document. */
export const RAW_BLOCKS = ['ignore', 'verbatim', 'tex', 'html', 'xml', 'docbook', 'latex'];

export const CONDITIONALS = [
  ...['ifset', 'ifclear', 'ifcommanddefined', 'ifcommandnotdefined'],
  ...FORMATS.flatMap((format) => [`if${format}`, `ifnot${format}`]),
];

const OTHERS = `AA AE DH H L LaTeX O OE TH TeX U aa abbr acronym ae afivepaper afourlatex afourpaper afourwide alias
allowcodebreaks ampchar anchor arrow asis atchar author b backslashchar bsixpaper bullet bye c caption center centerchap
chapheading cindex cite clear click clicksequence clickstyle code codequotebacktick codequoteundirected columnfractions
comma command comment contents copyright defcodeindex defindex definfoenclose defline deftypefnnewline deftypeline dfn
dh dircategory dmn documentencoding documentlanguage dotaccent dotless dots email emph end enddots env equiv error
errormsg euro evenfooting evenfootingmarks evenheading evenheadingmarks everyfooting everyfootingmarks everyheading
everyheadingmarks exampleindent exclamdown exdent expansion file finalout findex firstparagraphindent fonttextsize
footnote footnotestyle frenchspacing geq guillemetleft guillemetright guillemotleft guillemotright guilsinglleft
guilsinglright hashchar heading headings headitem headitemfont hyphenation i image include indent indicateurl inforef
inlinefmt inlinefmtifelse inlineifclear inlineifset inlineraw insertcopying item itemx kbd kbdinputstyle key kindex l
lbracechar leq link listoffloats lowersections majorheading math microtype minus need node nodedescription noindent
novalidate o oddfooting oddfootingmarks oddheading oddheadingmarks oe ogonek option ordf ordm page pagesizes
paragraphindent part pindex point pounds print printindex pxref questiondown quotedblbase quotedblleft quotedblright
quoteleft quoteright quotesinglbase r raisesections rbracechar ref refill registeredsymbol result ringaccent samp
sansserif sc seealso seeentry set setchapternewpage setcontentsaftertitlepage setfilename setshortcontentsaftertitlepage
settitle shortcaption shortcontents shorttitlepage slanted smallbook sortas sp ss strong sub subentry subheading
subsubheading subtitle summarycontents sup syncodeindex synindex t tab textdegree th thischapter thischaptername
thischapternum thisfile thispage thissection thissectionname thissectionnum thistitle tie tieaccent tindex title
titlefont today u ubaraccent udotaccent unmacro uref urefbreakstyle url v value var verb verbatiminclude vindex vskip w
xref xrefautomaticsectiontitle`;

export const BUILT_IN = new Set([
  ...Object.keys(HEADING_LEVELS),
  ...ENVIRONMENTS,
  ...DEFINITIONS.map((name) => `${name}x`),
  ...MACRO_BLOCKS,
  ...RAW_BLOCKS,
  ...CONDITIONALS,
  ...OTHERS.split(/\s/),
]);

const COMMON_BLOCKS = 'smallexample|table|multitable|itemize|deftypefn|defmac';
const COMMON_IN_TEXT =
  'code|var|itemx?|option|[cft]index|samp|emph|tab|file|c|r|deftypefnx|ref|p?xref|command|dots|asis';
const COMMON = `${COMMON_IN_TEXT}|(?:end )?(?:${COMMON_BLOCKS})`;

/** Matches a command and captures its name, but passes quickly over those that make up most of any manual. */
export const UNCOMMON_COMMAND = String.raw`@(?!(?:${COMMON})(?![\w-]))([A-Za-z][\w-]*)`;

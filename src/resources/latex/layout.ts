// What only arranges LaTeX's pages. For each name, the number of arguments that go with it. What follows those is content.

import { keysByName } from '../../base/collections.js';

export const LAYOUT_COMMANDS = keysByName({
  0: `centering raggedright raggedleft RaggedRight justifying noindent indent maketitle makeindex printindex smallskip medskip bigskip
    hfill vfill hfil vfil hss null strut sloppy fussy flushbottom raggedbottom onecolumn twocolumn nopagebreak nobreak allowbreak
    linebreak nolinebreak samepage FloatBarrier tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge normalfont
    rmfamily sffamily mdseries upshape selectfont sf rm boldmath unboldmath singlespacing onehalfspacing doublespacing
    frenchspacing phantomsection leavevmode unskip ignorespaces ignorespacesafterend begingroup endgroup bgroup egroup
    linenumbers nolinenumbers balance qedhere xspace newblock arraybackslash addlinespace hrule hrulefill dotfill noalign endinput
    allowdisplaybreaks IEEEpeerreviewmaketitle IEEEoverridecommandlockouts BibitemShut EOS bibitemNoStop bibitemStop urlprefix
    centerline fbox framebox makebox mbox hbox vbox shadowbox ovalbox smash rlap llap textnormal textup textsf textmd textrm
    IEEEauthorblockN IEEEPARstart lettrine natexlab bibnamefont bibfnamefont citenamefont bibsc numprint ch ce gls Gls
    glspl acrshort acrlong ac acp acs acl shortauthors goodbreak eject break protect relax footnotemark noaffiliation detokenize endminipage text smaller larger Hy@raisedlink seqsplit nth
    theendnotes printendnotes printnomenclature printglossaries printglossary tablecomments`,
  1: `vspace hspace addvspace thispagestyle pagestyle pagenumbering color pagecolor rowcolor cellcolor arrayrulecolor columncolor index
    glossary hyphenation linespread setstretch fontfamily fontseries fontshape fontencoding usefont hypersetup captionsetup lstset tikzset
    pgfplotsset sisetup setminted geometry newgeometry usetikzlibrary cline hhline newlength minipage widthof tablecolumns tablewidth tabletypesize savetabu
    markright enlargethispage needspace Needspace phantom vphantom hphantom theoremstyle urlstyle setcitestyle citestyle
    bibliographystyle shorttitle titlerunning authorrunning runningtitle chaptermark sectionmark selectlanguage includeonly
    parbox raisebox scalebox rotatebox colorbox adjustbox bibinfo bibfield foreignlanguage ding orcidlink orcidID Description
    lhead rhead chead lfoot rfoot cfoot fancyhead fancyfoot fancyhf DeclareGraphicsExtensions usepackage RequirePackage typeout`,
  2: `setlength addtolength settowidth setcounter addtocounter markboth resizebox fcolorbox fontsize rule addtocontents nomenclature
    pdfbookmark newcolumntype counterwithout crefalias lstdefinestyle lstdefinelanguage SetKw SetKwInOut SetKwInput colorlet`,
  3: 'addcontentsline definecolor specialrule crefname Crefname rowcolors',
});

export const LAYOUT_ENVIRONMENTS = keysByName({
  0: `threeparttable ThreePartTable landscape sloppypar samepage singlespace onehalfspace doublespace small footnotesize
    scriptsize tiny large Large widetext frontmatter fullwidth flushleft titlepage refsection linenumbers`,
  1: 'minipage adjustbox spacing multicols multicols* varwidth otherlanguage otherlanguage*',
  2: 'adjustwidth CJK CJK*',
});

/** A register that is set without braces, as in `\parindent=0pt`. */
export const LENGTH_COMMAND =
  /^([vh]skip|kern|penalty|looseness|tabcolsep|par(indent|skip)|itemsep|baselineskip|\w+(penalty|displayskip|colsep)|tolerance|[hv]badness|emergencystretch)$/;

/** Only TeX can draw these. */
export const DRAWING = /^(tikzpicture|tikzcd|circuitikz|picture|pspicture|pgfpicture|forest|asy|bytefield|axis)$/;

/** Signs that pandoc lacks. */
export const SIGNS_OF_TEX: Readonly<Record<string, string>> = {
  ...{
    sep: ', ',
    space: ' ',
    quad: '\u2003',
    qquad: '\u2003\u2003',
    enspace: '\u2002',
    thinspace: '\u2009',
  },
  ...{ slash: '/', textunderscore: '\\_', textbar: '|', checkmark: '✓', DH: 'Ð', dh: 'ð', TH: 'Þ', th: 'þ', qed: '∎' },
  ...{
    textdegree: '°',
    textmu: 'µ',
    textendash: '–',
    ndash: '–',
    textemdash: '—',
    texttimes: '×',
    textpm: '±',
    textminus: '−',
  },
};

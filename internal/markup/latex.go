package markup

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"
)

// NewLaTeXWriter writes a document that needs only the base packages and TikZ, or with bodyOnly just
// what goes inside one. pdflatex compiles it, unless [Writer.Tell] is told otherwise.
func NewLaTeXWriter(w io.Writer, bodyOnly bool) *Writer { return newWriter(w, latex{bodyOnly}) }

type latex struct{ bodyOnly bool }

// latexPreamble suits every engine, since it is written before the text is known.
const latexPreamble = `\documentclass[10pt]{article}
\usepackage[hmargin=1.8cm,vmargin=1.6cm,footskip=0.8cm]{geometry}
\usepackage{graphicx}
\usepackage{tikz}
\ifdefined\Umathchar % xelatex or lualatex: name here a font that has all your characters
\usepackage[no-math]{fontspec}\tracinglostchars=3
\IfFontExistsTF{CMU Serif}{\setmainfont{CMU Serif}}{%
\IfFontExistsTF{DejaVu Serif}{\setmainfont{DejaVu Serif}[Scale=0.88]}{%
\IfFontExistsTF{Times New Roman}{\setmainfont{Times New Roman}}{}}}
\fi
\makeatletter
\renewcommand{\subsection}{\@startsection{subsection}{2}{0pt}{-5pt}{1pt}{\large\bfseries}}
\makeatother
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\sloppy
\begin{document}
`

// latexCommands defines these:
//   - \pivotlabtable sets a captioned table, shrunk if it is wider than the line. Tables in one paragraph share a line if they fit.
//   - \pivotlabkeep and \pivotlabrelease keep what is between them on one page, if a page can hold it.
//   - \pivotlabletter sets a letter that pdflatex has only in the T1 encoding.
const latexCommands = `% This needs the packages graphicx and tikz.
\providecommand{\pivotlabtable}[2]{\ifhmode\unskip\nobreak\hfil\penalty0\hfilneg\hspace{1.7em}\else\noindent\fi
{\renewcommand{\arraystretch}{1.3}\setlength{\tabcolsep}{2pt}\setlength{\fboxsep}{1.5pt}%
\sbox0{#2}\ifdim\wd0>\linewidth\sbox0{\resizebox{\linewidth}{!}{\usebox0}}\fi
\sbox2{\small\itshape #1}\dimen0=\ifdim\wd2>\wd0 \wd2 \else\wd0 \fi\ifdim\dimen0>\linewidth\dimen0=\linewidth\fi
\parbox[t]{\dimen0}{{\raggedright\small\itshape\strut #1\par}\smallskip\noindent\usebox0\par\kern3pt}}}
\providecommand{\pivotlabkeep}{\par\setbox0\vbox\bgroup\boxmaxdepth0pt }
\providecommand{\pivotlabrelease}{\par\egroup\medskip\ifdim\ht0>0.97\textheight\unvbox0 \else\box0 \fi}
\providecommand{\pivotlabletter}[1]{{\ifdefined\Umathchar\else\fontencoding{T1}\selectfont\fi#1}}

`

func (l latex) opening() string {
	if l.bodyOnly {
		return latexCommands
	}
	return latexPreamble + latexCommands
}

func (l latex) closing() string {
	if l.bodyOnly {
		return ""
	}
	return "\n\\end{document}\n"
}

// engineNote names the engine for source that pdflatex cannot set. For other source it is empty.
func (l latex) engineNote(source string) string {
	at := strings.IndexFunc(source, beyondPdflatex)
	if at < 0 {
		return ""
	}
	character, _ := utf8.DecodeRuneInString(source[at:])
	note := fmt.Sprintf("Compile with xelatex or lualatex: pdflatex cannot set %q.", string(character))
	if l.bodyOnly {
		note += " Your preamble needs fontspec and a font that has it."
	}
	return note
}

func (latex) spell(b Block) string {
	switch b := b.(type) {
	case Heading:
		return `\subsection*{` + LaTeX(Text(b)) + "}\n"
	case Paragraph:
		return LaTeX(Text(b)) + "\n"
	case Figure:
		picture := strings.TrimSpace(b.TikZ())
		if b.Beside {
			picture = `\resizebox{0.43\linewidth}{!}{` + picture + "}"
		}
		return "\\pivotlabtable{}{%\n" + picture + "}\n"
	case keep:
		return "\\pivotlabkeep\n"
	case release:
		return "\\pivotlabrelease\n"
	case PageBreak:
		return "\\clearpage\n"
	case Table:
		return latexTable(b)
	}
	return ""
}

// latexTable cuts a grid into pieces that fit a page at a size that can be read.
func latexTable(t Table) string {
	const widest, tallest = 135, 26
	var out strings.Builder
	caption := t.Caption
	for sheet := range Plain.strips(t.Grid, widest) {
		var heads, body []int
		for y, r := range sheet.rows {
			switch {
			case r < 0 || !slices.ContainsFunc(sheet.columns, func(c sheetColumn) bool { return c.cells[y].isVisible() }):
			case r < t.Grid.Heads:
				heads = append(heads, y)
			default:
				body = append(body, y)
			}
		}
		for {
			n := min(len(body), tallest)
			tabular := latexTabular(t.Grid, sheet, slices.Concat(heads, body[:n]))
			out.WriteString(`\pivotlabtable{` + LaTeX(caption) + "}{%\n" + tabular + "}\n")
			body, caption = body[n:], Words("(continued)")
			if len(body) == 0 {
				break
			}
		}
	}
	return out.String()
}

func (c Cell) isVisible() bool {
	return !c.Hidden && slices.ContainsFunc(c.Text, func(s Span) bool { return strings.TrimSpace(s.Text) != "" })
}

func latexTabular(grid Grid, sheet Sheet, lines []int) string {
	var out strings.Builder
	out.WriteString(`\begin{tabular}{`)
	for _, c := range sheet.columns {
		if c.Bar {
			out.WriteString(`@{\hspace{6pt}}|@{\hspace{6pt}}`)
		} else if c.Gap > 0 {
			out.WriteString(`@{\hspace{12pt}}`)
		}
		out.WriteString("r")
	}
	out.WriteString("}\n")
	for _, y := range lines {
		if slices.Contains(grid.RuleAbove, sheet.rows[y]) {
			out.WriteString("\\hline\n")
		}
		cells := make([]string, len(sheet.columns))
		for k, c := range sheet.columns {
			cells[k] = latexCell(c.cells[y])
		}
		out.WriteString("{}" + strings.Join(cells, " & ") + " \\\\\n")
	}
	return out.String() + `\end{tabular}`
}

func latexCell(c Cell) string {
	const longest = 100
	if !c.isVisible() {
		return ""
	}
	sign, text := LaTeX(c.Sign), LaTeX(c.Text)
	if Plain.Width(c.Text) > longest || slices.ContainsFunc(c.Text, func(s Span) bool { return len(s.Text) > longestUnbroken }) {
		text = `\parbox{8cm}{\raggedright ` + text + `}`
	}
	switch {
	case c.Highlight == Selected:
		return `\fbox{` + sign + text + `}`
	case c.Left:
		return sign + text + `\hfill\mbox{}`
	case sign != "":
		return sign + `\hfill` + text
	}
	return text
}

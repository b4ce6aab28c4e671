package markup

import (
	"io"
	"slices"
	"strings"
)

// NewLaTeXWriter writes a document that pdflatex compiles with the base packages
// and TikZ, or with bodyOnly just what goes inside one.
func NewLaTeXWriter(w io.Writer, bodyOnly bool) *Writer { return newWriter(w, latex{bodyOnly}) }

type latex struct{ bodyOnly bool }

const latexPreamble = `\documentclass[11pt]{article}
\usepackage[margin=2.2cm]{geometry}
\usepackage{graphicx}
\usepackage{tikz}
\setlength{\parindent}{0pt}
\setlength{\parskip}{6pt}
\sloppy
\begin{document}
`

// latexFit sets a captioned table, shrunk if it is wider than the line.
const latexFit = `% This needs the packages graphicx and tikz.
\providecommand{\pivotlabtable}[2]{\par\smallskip\noindent\begin{minipage}{\linewidth}%
\renewcommand{\arraystretch}{1.45}\setlength{\tabcolsep}{2pt}\setlength{\fboxsep}{1.5pt}%
{\small\itshape #1\par}\smallskip\sbox0{#2}%
\ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\end{minipage}\par\medskip}

`

func (l latex) opening() string {
	if l.bodyOnly {
		return latexFit
	}
	return latexPreamble + latexFit
}

func (l latex) closing() string {
	if l.bodyOnly {
		return ""
	}
	return "\n\\end{document}\n"
}

func (latex) spell(b Block) string {
	switch b := b.(type) {
	case Heading:
		return `\subsection*{` + LaTeX(Text(b)) + "}\n"
	case Paragraph:
		return LaTeX(Text(b)) + "\n"
	case Figure:
		return "\\pivotlabtable{}{%\n" + strings.TrimSpace(b.TikZ()) + "}\n"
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
	for _, sheet := range Plain.strips(t.Grid, widest) {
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

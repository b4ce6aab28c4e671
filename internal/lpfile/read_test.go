package lpfile_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"pivotlab/examples"
	"pivotlab/internal/fixtures"
	"pivotlab/internal/lp"
	"pivotlab/internal/lpfile"
	"pivotlab/internal/lpfile/draft"
	"pivotlab/internal/markup"
	"pivotlab/internal/notation"
	"pivotlab/linear"
)

// summary spells a problem on one line, by other code than the writers'.
func summary(p *lp.Problem) string {
	n, name := notation.Numbers{}, notation.NamingOf(p)
	parts := []string{p.Sense.String() + " " + markup.ASCII.String(n.Expr(p.Objective, name))}
	for _, row := range p.Rows {
		text := markup.ASCII.String(n.Row(row, name))
		if row.Labelled {
			text = row.Name + ": " + text
		}
		parts = append(parts, text)
	}
	for j, v := range p.Variables {
		if !v.IsNonNegative() {
			parts = append(parts, "{"+markup.ASCII.String(n.Within(name(linear.Var(j)), v.Interval))+"}")
		}
	}
	return strings.Join(parts, "; ")
}

const plain = "max 3x1 + 2x2; x1 + x2 <= 4"

// spellings pairs a file with what it means and, if it needs a note, part of that note.
var spellings = [][3]string{
	{"Maximize z = 3*x1 + 2 x2\nsubject to x1 + x2 =< 4.\nx1, x2 >= 0.", plain},
	{"maximise: 3·x₁ + 2x_2 s.t. x_{1} + x2 ≤ 4, x ≥ 0", plain},
	{"3x1 + 2x2 -> max\nx1 + x2 < 4\nxi >= 0", plain},
	{"max\n3x1\n+ 2x2\nst\nx1 +\nx2 <= 4 // room\nx1 >= 0, x2 >= 0 # signs", plain},
	{"max f(x1, x2) = 3𝑥1 + 2𝑥2\nsuch that\n4\u00a0≥\u00a0x1 + x2\nx1, ..., x2 >= 0\nend", plain},
	{`\max \quad & 3x_1 + 2x_2 \\` + "\n" + `\text{s.t.} & x_1 + x_2 \leq 4 \\` + "\n" + `& x_1, x_2 \ge 0`, plain},
	{"max 2(x1 + x2) + x1\n2x1 + 1 <= x1 – x2 + 5\nall variables >= 0", plain},
	{"Homework 3\nmax 3x1 + 2x2\nx1 + x2 <= 4", plain, "taken for words"},
	{"Maximize the profit of a factory\nmax 3x1 + 2x2\nx1 + x2 <= 4", plain, "taken for words"},
	{"max 3x1 + 2x2\nX1 + x2 <= 4", plain, "one variable"},
	{"max 3x1 + 2x2\nx1 + x2 <= 4\nx1 >= 0", plain, "No sign is stated for x2"},
	{"max 3x1 + 2x2\nx1 + x2 <= 4\nx1, x2 >= 0 and integer", plain, "relaxation"},
	{"min 1/2x1 + x2/2 + ½x3 + 1.5e3x4 + 1½x10", "min 1/2 x1 + 1/2 x2 + 1/2 x3 + 1500x4 + 3/2 x10"},
	{"max größe + chairs\nwood pile: 2 <= größe + chairs <= 5", `max gr\u00f6\u00dfe + chairs; wood pile: 2 <= gr\u00f6\u00dfe + chairs <= 5`},
	{"max x + y + w\nx free, y <= 0\nw urs", "max x + y + w; {x free}; {y <= 0}; {w free}"},
	{"max x1 + x2\nx >= 0\nx2 is unrestricted in sign", "max x1 + x2; {x2 free}"},
	{"min x1\nx1 >= -3", "min x1; {x1 >= -3}", "replaces the usual"},
	{"min x1\nx1 >= -3\nx1 >= 0", "min x1; x1 >= -3"},
	{"min x1\nlow: x1 >= -3", "min x1; low: x1 >= -3", "still holds"},
	{"min x1\n-3 <= x1 <= 4", "min x1; {-3 <= x1 <= 4}"},
	{"max x1\nx1 <= 4,7", "max x1; x1 <= 47/10", "decimal comma"},
	{"max x1\nx1 <= 900,000", "max x1; x1 <= 900000", "thousands"},
	{"min su + 4st\nst + su = 1", "min su + 4st; su + st = 1"},
	{"max x1 + x2\nmax load: x1 + x2 <= 4", "max x1 + x2; max load: x1 + x2 <= 4"},
	{"max\nx3 = 2 + 3x1 - x2\nz = 1 + x1", "max 1 + x1; -3x1 + x2 + x3 = 2"},
	{"x3 = 2 + 3x1 - x2\nmax z = 1 + x1", "max 1 + x1; -3x1 + x2 + x3 = 2"},
	{"maximize P\nP = 3x1 + 2x2\nx1 + x2 <= 4", plain},

	{"min |x - 1| + max(x, 2)", "min t1 + t2; x - t1 <= 1; -x - t1 <= -1; x - t2 <= 0; -t2 <= -2"},

	{"max 3x1 + 2\\,x2\nst\nx1 + x2 <= 4\nend", plain, "different problem"},
	{"max 3x1 + 2 \\cdot x2\nst\nx1 + x2 <= 4\nend", plain, "different problem"},
	{"max 3x1 + 2x2\nst\nx1 + x2 <= 4\n#old: x1 <= 1\nend", plain},
	{"max 3x1 + 2x2 /* a */\nst\nx1 + x2 <= 4\nend", plain},

	{`\max x_1 + x_2 \\ x_1 \in \mathbb{Z}_{\ge 0} \quad x_2 \in \left\{0,1\right\}`, "max x1 + x2; {0 <= x2 <= 1}", "relaxation"},
	{`\min x \\ x \in \left(-\infty, 3\right]`, "min x; {x <= 3}"},

	{"max,3,2\n1,1,<=,4", plain},
	{"max\n3 2\n1 1 <= 4", plain},
	{"sep=;\n;x1;x2;;rhs\nmax;3;2;;\n;1;1;<=;4\n;;;;", plain},
	{"x1\tx2\n3\t2\tmax\n1\t1\t≤\t4", plain},
	{"\"\",\"a\",\"b\",\"op\",\"rhs\"\nmin,1.5,,,\n\"wood, dry\",1,2,'=,4", "min 3/2 a; wood, dry: a + 2b = 4", "taken as 0"},
	{"max;1,5;2\n1;1,250;>=;4", "max 3/2 x1 + 2x2; x1 + 5/4 x2 >= 4", "decimal comma"},
	{"max 3 2\n1 1 <= 4\nfree >=0", "max 3x1 + 2x2; x1 + x2 <= 4; {x1 free}"},
	{"max 3 2\nwood 1 1 <= 4\nfree bin", "max 3x1 + 2x2; wood: x1 + x2 <= 4; {x1 free}; {0 <= x2 <= 1}", "relaxation"},

	{"\\ c\nMAX\n obj: 3 x1\n + 2 x2\nST\n x1 + x2\n <= 4\n", plain},
	{"min\n obj: a[1] + x_1,1_\nst\n c: >= -1 d: a[1] >= 2\nbounds\n a[1] <= 9 a[1] <= 5\n -inf <= x_1,1_\n q = 2\nend", "min a[1] + x_1,1_; c: 0 >= -1; d: a[1] >= 2; {0 <= a[1] <= 5}; {x_1,1_ free}; {q = 2}"},
	{"min x\nst\nx >= -3\nend", "min x; x >= -3", "this is a row"},
	{"min x\nst\nbounds\nx <= -3\nend", "min x; {0 <= x <= -3}", "negative upper bound"},
	{"max x1 + x2\nst\nx1 <= 4 + x2\n-x1 + x2/2 <= 3\nend", "max x1 + x2; x1 - x2 <= 4; -x1 + 1/2 x2 <= 3"},
	{"max 3x1 + 2x2\nst\nx1 + x2 <= 4\nx1,x2 >= 0\nend", plain},
	{"max 3x1 + 2x2\nst\nx1 + x2 <= 4\nx >= 0\nend", plain},

	{"/* c */ max: 3x1 2x2;\nx1 + x2 <= 4; // d", plain, "side by side"},
	{"3x + 1;\n-2x >= -8;\nmy row: x >= 1;\ny >= -1e30;", "max 1 + 3x; my row: x >= 1; {0 <= x <= 4}; {y free}", "maximised"},
	{"min: ;\nr: x + y <= 5;\nr: >= 2;\nfree x;\nbin y;", "min 0; r: 2 <= x + y <= 5; {x free}; {0 <= y <= 1}", "relaxation"},
	{"max: 3x1 + 2x2;\nsubject to\nx1 + x2 <= 4;", plain},
	{"max 3x1 + 2x2;\nx1 + x2 <= 4;\nx1, x2 >= 0;", plain},

	{"! c\nMAX 3 X + Y ST A) X + Y < 4 2) X\n- Y > 1\nEND\nSLB X -1\nINT Y", "max 3X + Y; A: X + Y <= 4; 2: X - Y >= 1; {X >= -1}; {0 <= Y <= 1}", "relaxation"},

	{"NAME\nOBJSENSE MAX\nROWS\n G g\n N z\n L l\n E e\nCOLUMNS\n b z 1 g 1\n a l 1. e 1D0\nRHS\n z 5 g 1\n l 4 e 2\nRANGES\n R g -2 l 2\n R e -1\nBOUNDS\n UP B a -1\n MI B b\nENDATA",
		"max -5 + b; g: 1 <= b <= 3; l: 2 <= a <= 4; e: 1 <= a <= 2; {b free}; {a <= -1}", "minus infinity"},
	{"ROWS\n N  COST\n L  MY ROW\nCOLUMNS\n    MY COL    COST               1.0   MY ROW             2.0\nRHS\n              MY ROW             4.0\nENDATA", "min MY COL; MY ROW: 2MY COL <= 4"},
	{"ROWS\n N z\nCOLUMNS\n m 'MARKER' 'INTORG'\n x z 1\n m 'MARKER' 'INTEND'\nENDATA", "min x; {0 <= x <= 1}", "bounds 0 and 1"},

	{"max x + y\nx + y <= 80  (1)\n2x + y <= 100, (2)\nx, y >= 0 (3)", "max x + y; x + y <= 80; 2x + y <= 100", "as a remark"},
	{"max x + y\nx + y <= 80 (hours of work)\nx <= 2 (y)", "max x + y; x + y <= 80; x - 2y <= 0", "as a remark"},
	{"max x + y\n1. x + y <= 80\n2. x + 2y <= 100.", "max x + y; x + y <= 80; x + 2y <= 100", "the row's number"},
	{"max x + y\n3. x + 2. y <= 80", "max x + y; 3x + 2y <= 80"},
	{"max x\n2x <= 80 w", "max x; 2x - 80w <= 0", `"w" occurs only after`},
	{"max x\n2x <= 80h\n3x <= 9h", "max x; 2x - 80h <= 0; 3x - 9h <= 0", "If it is a unit"},
	{"max x1 + x2\n2xl + x2 <= 4", "max x1 + x2; x2 + 2xl <= 4", `"xl" occurs only here`},
	{"max x + y ----(1)\nx + y <= 80 -----(2)\nx <= 9 — (3)\ny <= 7 ....(4)", "max x + y; x + y <= 80; x <= 9; y <= 7", "as a remark"},
	{"max x + y\n(a) -x + y <= 8", "max x + y; -x + y <= 8", "the row's number or letter"},
	{"max x + y\n- x + y <= 8\n- 2x <= 3", "max x + y; -x + y <= 8; -2x <= 3", "mark a list"},
	{"max x + y\n1- 2x + y <= 8", "max x + y; -2x + y <= 7", "number and dash"},
	{"Maximize profit\n3x <= 4", "max profit; 3x <= 4", "the whole objective"},
	{"max z = 3x\nz <= 5", "max 3x; z <= 5", "not as the objective"},
	{"max x1 + x2\nx <= 10", "max x1 + x2; x <= 10", "each of the numbered ones"},
	{"max x1 + x2\n0 <= xj <= 10", "max x1 + x2; {0 <= xj <= 10}", "each of the numbered ones"},
	{"max x + y\nC1 -2x + y <= 8", "max x + y; -2x + y + C1 <= 8", "If it labels the row"},
	{"max x1 + x2\nx3 - x1 <= 8", "max x1 + x2; -x1 + x3 <= 8"},
	{"max 3x11\n2x_{1,1} <= 8", "max 3x11; 2x_1_1 <= 8", "x_1_1 and x11 were read as two"},
	{"max x\n2x <= 2·5", "max x; 2x <= 10", "read as times"},
	{"max x\n2x <= 10.000", "max x; 2x <= 10", "not a mark for thousands"},
	{"max x + y\n2x + y <= 4 x, y >= 0", "max x + y; -2x + y <= 0", "read as a product"},
	{"max x + y\nst\nx + y <= 9\n\\tfrac{1}{2} x <= 1", "max x + y; x + y <= 9; 1/2 x <= 1"},
	{",x,Total,,\nmax,3,6,,\nw,1,2,<=,14", "max 3x; w: x <= 14", `"Total" was taken for totals`},
	{"max: x + y;\nx + y <= 4 (2);", "max x + y; x + y <= 8", "read as a factor"},

	{"c = [3, 2]\nres = linprog(-np.array(c), [[1, 1]], (4,), bounds=[(0, None)] * 2)", "min -3x1 - 2x2; x1 + x2 <= 4", "SciPy's linprog always minimises"},
	{"f = [3 -2]'; A = [1 - 2, 1\n1 -1];\nx = linprog(f, A, [4; 1/2], [], [], zeros(2,1))", "min 3x1 - 2x2; -x1 + x2 <= 4; x1 - x2 <= 1/2", "MATLAB's"},
	{",a,b,,,\nUnits,1,2,,,\nProfit,$3,(2),=SUMPRODUCT(B2:C2,B3:C3)\nw,8%,1,2.08,<=,4", "max 3a - 2b; w: 2/25 a + b <= 4", "maximised"},

	{"1 2\n3\n1 2\n4\n-1 -1\n0 3 2\n", "max 3x1 + 2x2; x1 + x2 + x3 = 4"},
}

func TestSpellings(t *testing.T) {
	for _, c := range spellings {
		file, err := lpfile.Read("f", []byte(c[0]), lpfile.Auto)
		if err != nil {
			t.Errorf("%q: %v", c[0], err)
			continue
		}
		notes := strings.Join(file.Notes, "\n")
		if got := summary(file.Problem); got != c[1] || !strings.Contains(notes, c[2]) || c[2] == "" && notes != "" {
			t.Errorf("%q as %v\n got %s\nwant %s\nnotes %q, want %q", c[0], file.Format, got, c[1], notes, c[2])
		}
	}
}

func repeated(count int, format string) string {
	var b strings.Builder
	for k := range count {
		fmt.Fprintf(&b, format, k+1)
	}
	return b.String()
}

func TestErrorsNameThePlaceAndTheCause(t *testing.T) {
	for text, want := range map[string]string{
		" \n":                                  "f:1:1: the file is empty",
		"PK\x03\x04\x00\x00":                   "f:1:1: this is a binary file",
		"just some words":                      "f:1:1: there is no problem here",
		"3x1 + x2\nx1 <= 4":                    "f:1:1: the problem states no direction",
		"max x1\nmin x2":                       "f:2:1: this is a second objective",
		"max\ns.t.\nx1 <= 4":                   "f:2:1: the objective is missing",
		"max x1 +":                             "f:1:9: a number or a variable is missing",
		"max x1\nx1 + x2":                      "f:2:8: <=, >= or = is missing",
		"max x1\nx1 + x2 <=":                   "f:2:11: the right-hand side is missing",
		"max x1\nx1 + + x2 <= 1":               "f:2:6: a term is missing",
		"max x1\nx1 + x2\n-x1 + x2 <= 3":       "f:2:8: <=, >= or = is missing",
		"max x1\ns.t.\nx1 + x2\n-x1 + x2 <= 3": "f:3:8: <=, >= or = is missing",
		"max x1\nx1 != 2":                      "f:2:4: a linear program cannot say",
		"max x1\nx1*x2 <= 1":                   "f:2:4: a product of variables is not linear",
		"max x1 + x2\nx1x2 <= 1":               `f:2:1: "x1x2" looks like a product`,
		"max x1²":                              "f:1:7: a power is not linear",
		"max sqrt(x1)":                         `f:1:5: "sqrt(...)" is not linear`,
		"max x1\n1/x1 <= 2":                    "f:2:3: dividing by a variable",
		"max größe\ngröße <= 1/0":              "f:2:12: this divides by zero",
		"max (x1 + x2":                         `f:1:13: ")" is missing`,
		"max x1\n1 <= x1 + x2 >= 0":            "f:2:14: the two signs of a range",
		"max x1\na: x1 <= 1\na: x1 <= 2":       `f:3:1: the label "a" is already used on line 2`,
		"max e1 + 3e1":                         `f:1:10: "3e1" could be one number`,
		"max 1,5x1\nx1 <= 1,500":               `f:2:7: "1,5" has a decimal comma`,
		"max x1\nx1 >= 0\nx1 free":             "f:3:1: x1 is both free and restricted",
		"max x1\nx1 must stay small":           "f:2:1: this line speaks of x1",
		"max x1\nfree":                         "f:2:5:",
		"max,1,2\n1,1,<=,4\n1,<=,4":            "f:3:1: this row has 1 coefficient,",
		"max,1,2\n1,1,<=,4\n1,2t,<=,4":         `f:3:3: "2t" is not a number`,
		"max,n/a,2,,\n1,1,<=,4":                `f:1:5: "n/a" is not a number`,
		"min\n x + [ x^2 ]/2\nst\nbounds":      "f:2:6: quadratic terms are not supported",
		"min x\nst\nx>=1\nsos\n s1: S1::":      "f:4:1: SOS",
		"max: x;\nc: x <= 1;\nsec x;":          "f:3:1: semi-continuous",
		"ROWS\n N z\nCOLUMNS\n x q 1\nENDATA":  `f:4:4: "q" is not declared under ROWS`,
		"ROWS\n N z\nCOLUMNS\n x z 1":          "f:4:7: ENDATA is missing",
		"1 2\n3\n1 2\n4\n-1 -1\n0 3":           "f:6:4: the file ends in the objective",

		"max 1e401x1":                              "f:1:5: this exponent is past the limit",
		"max x1 + " + strings.Repeat("9", 401):     "f:1:10: this number is past the limit of 400 digits",
		"max " + strings.Repeat("1e400*", 9) + "x": "past the limit of 400 digits",
		"max " + strings.Repeat("(", 51) + "x":     "f:1:55: this is past the limit of 50 nested brackets",
		"max x\n" + repeated(1001, "x <= %d\n"):    "f:1002:1: this is past the limit of 1,000 rows",
		"max x" + repeated(2000, " + x%d"):         "past the limit of 2,000 variables",
		strings.Repeat(" ", lpfile.MaxBytes+1):     "f: the file is past the limit of 8 MB",
	} {
		if _, err := lpfile.Read("f", []byte(text), lpfile.Auto); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q\n got %v\nwant %s", text, err, want)
		}
	}
}

func TestEncodingsAndLineEndsChangeNothing(t *testing.T) {
	texts := []string{"max größe\ngröße <= 4\n"}
	for _, c := range spellings {
		texts = append(texts, c[0])
	}
	for _, text := range texts {
		want := summary(fixtures.Problem(t, text))
		saved := []string{"\ufeff" + text, strings.ReplaceAll(text, "\n", "\r\n"), strings.ReplaceAll(text, "\n", "\r"), "\n" + text + "\n\n\x1a"}
		for _, e := range []encoding.Encoding{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), charmap.Windows1252} {
			if encoded, err := e.NewEncoder().String(text); err == nil {
				saved = append(saved, encoded)
			}
		}
		for _, variant := range saved {
			if got := summary(fixtures.Problem(t, variant)); got != want {
				t.Errorf("%q is %s, want %s", variant, got, want)
			}
		}
	}
}

func TestControlCharactersAreNeverKept(t *testing.T) {
	file, err := lpfile.Read("f", []byte("# \x1b]0;title\x07 \u202e\nmax x"), lpfile.Auto)
	if err != nil || strings.ContainsAny(file.Text+file.Problem.Title, "\x1b\x07\u202e") {
		t.Errorf("got %+v, %v", file, err)
	}
}

func TestExamplesReadWithoutAssumptionsAndHaveStories(t *testing.T) {
	for _, e := range examples.All() {
		text, _ := examples.Text(e.Name)
		file, err := lpfile.Read(e.Name, []byte(text), lpfile.Auto)
		if err != nil {
			t.Fatalf("%s: %v", e.Name, err)
		}
		var notes []string
		if len(file.Problem.Whole) > 0 {
			notes = []string{draft.RelaxationNote(file.Problem)}
		}
		if !slices.Equal(file.Notes, notes) || file.Problem.Title == "" || file.Problem.Story == "" {
			t.Errorf("%s: %+v", e.Name, file)
		}
	}
	if got, want := summary(fixtures.Problem(t, "klee-minty-3")), summary(fixtures.Problem(t, "klee-minty")); got != want {
		t.Errorf("klee-minty-3 is %s, want %s", got, want)
	}
}

var seedArchives = map[lpfile.Format][]string{lpfile.Table: {"table", "sheets"}, lpfile.Arrays: {"arrays"}}

// fuzzFormat checks that a reader fails only with a placed error, and that what it accepts survives being written.
func fuzzFormat(f *testing.F, format lpfile.Format) {
	for _, c := range spellings {
		if _, err := lpfile.Read("f", []byte(c[0]), format); err == nil {
			f.Add(c[0])
		}
	}
	for _, name := range seedArchives[format] {
		archive, err := txtar.ParseFile("testdata/" + name + ".txtar")
		if err != nil {
			f.Fatal(err)
		}
		for _, file := range archive.Files {
			f.Add(string(file.Data))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		file, err := lpfile.Read("f", []byte(text), format)
		if mistake, ok := errors.AsType[*lpfile.Error](err); ok {
			if mistake.Excerpt(); mistake.Line < 1 || mistake.Column < 1 {
				t.Errorf("an error without a place: %v", err)
			}
			return
		}
		for _, target := range lpfile.Targets() {
			written, _ := lpfile.Write(file.Problem, target)
			again, err := lpfile.Read("again", []byte(written), lpfile.Auto)
			if err != nil && !strings.Contains(err.Error(), "past the limit") {
				t.Fatalf("%v\n%s", err, written)
			}
			if err == nil && target == lpfile.ToText && (len(again.Problem.Rows) != len(file.Problem.Rows) || len(again.Problem.Variables) != len(file.Problem.Variables)) {
				t.Fatalf("%s was written as\n%s", summary(file.Problem), written)
			}
		}
	})
}

func FuzzAuto(f *testing.F)       { fuzzFormat(f, lpfile.Auto) }
func FuzzText(f *testing.F)       { fuzzFormat(f, lpfile.Text) }
func FuzzTable(f *testing.F)      { fuzzFormat(f, lpfile.Table) }
func FuzzCPLEX(f *testing.F)      { fuzzFormat(f, lpfile.CPLEX) }
func FuzzLPSolve(f *testing.F)    { fuzzFormat(f, lpfile.LPSolve) }
func FuzzLINDO(f *testing.F)      { fuzzFormat(f, lpfile.LINDO) }
func FuzzMPS(f *testing.F)        { fuzzFormat(f, lpfile.MPS) }
func FuzzArrays(f *testing.F)     { fuzzFormat(f, lpfile.Arrays) }
func FuzzDictionary(f *testing.F) { fuzzFormat(f, lpfile.NumericDictionary) }

// BenchmarkRead shows that the time per byte does not grow with the file.
func BenchmarkRead(b *testing.B) {
	for _, rows := range []int{10, 100, 1000} {
		data := []byte("max x1\n" + strings.Repeat(repeated(500, " + 3.5x%d")+" <= 1\n", rows))
		b.Run(fmt.Sprint(rows, " rows"), func(b *testing.B) {
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				if _, err := lpfile.Read("f", data, lpfile.Auto); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
